"""ZIP files: archives of reports, and the packaging of modern workbooks."""

import io
import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import NamedTuple

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import Text, joined, say, text_of
from prisonpop_etl.extract.limits import require_within

ZIP_SIGNATURE = b"PK\x03\x04"
_OFFICE_PARTS = {"[Content_Types].xml", "mimetype"}
_LITTER = (".", "~$", "__MACOSX", "Thumbs.db", "desktop.ini")
_DEEPEST_ZIP = 2


class Member(NamedTuple):
    path: str
    content: bytes
    fault: Text | None = None  # why it cannot be read, if so

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]


@contextmanager
def open_zip(content: bytes) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            require_within("bytes when unpacked", sum(i.file_size for i in archive.infolist()))
            if any(member.flag_bits & 1 for member in archive.infolist()):
                raise Refused(say("The ZIP file is password-protected. Unpack it into the inbox."))
            yield archive
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError) as error:
        raise Refused(
            say("The workbook or ZIP file is truncated or damaged. Download it again.")
        ) from error


def is_archive(content: bytes) -> bool:
    """Whether it is a ZIP of other files, and not a workbook or too damaged to tell."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            is_office = bool(_OFFICE_PARTS & set(archive.namelist()))
    except Exception:  # zipfile raises a dozen kinds on damaged bytes
        return False
    return content.startswith(ZIP_SIGNATURE) and not is_office


def unpack(content: bytes) -> list[Member]:
    """Every file in it, and in the ZIPs that it holds. Nothing is written to disk."""
    members: list[Member] = []
    unpacked = 0
    try:
        for member in _members(content, folder="", depth=1):
            unpacked += len(member.content)
            members.append(member)
            require_within("bytes when unpacked", unpacked)
            require_within("files", len(members))
    except Refused:
        raise
    except Exception as error:  # as above
        raise Refused(
            say("The ZIP file is damaged ({cause}). Unpack it into the inbox.", cause=error)
        ) from error
    if not members:
        raise Refused(say("The ZIP file is empty."))
    return members


def _members(content: bytes, folder: str, depth: int) -> Iterator[Member]:
    with open_zip(content) as archive:
        for listed in archive.infolist():
            parts = PurePosixPath(listed.filename.replace("\\", "/")).parts
            path = folder + "/".join(parts)
            if not parts or listed.is_dir() or any(part.startswith(_LITTER) for part in parts):
                continue
            try:
                member = Member(path, archive.read(listed))
            except Exception as error:  # as above; the other members may be whole
                method = zipfile.compressor_names.get(listed.compress_type, "unknown")  # type: ignore[attr-defined]
                cause = say(
                    "It cannot be unpacked ({cause}; its compression is {method}).",
                    cause=error,
                    method=method,
                )
                yield Member(path, b"", joined([cause, say("Supply it by itself.")]))
                continue
            yield from _inner_members(member, depth) if is_archive(member.content) else [member]


def _inner_members(inner: Member, depth: int) -> Iterator[Member]:
    try:
        if depth >= _DEEPEST_ZIP:
            raise Refused(say("Its ZIP files are nested too deep. Unpack it into the inbox."))
        yield from _members(inner.content, f"{inner.path}/", depth + 1)
    except Refused as cause:
        yield inner._replace(fault=text_of(cause))
