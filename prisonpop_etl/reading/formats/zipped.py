"""ZIP files: archives of reports, and the packaging of modern workbooks."""

import io
import lzma
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath

from prisonpop_etl.reading.limits import require_within
from prisonpop_etl.reading.result import Refused

ZIP_SIGNATURE = b"PK\x03\x04"
_OFFICE_PARTS = {"[Content_Types].xml", "mimetype"}


@contextmanager
def open_zip(content: bytes) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            require_within("bytes when unpacked", sum(i.file_size for i in archive.infolist()))
            if any(member.flag_bits & 1 for member in archive.infolist()):
                raise Refused("The ZIP file is password-protected. Unpack it into the inbox.")
            yield archive
    except (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, NotImplementedError) as error:
        raise Refused(
            "The workbook or ZIP file is truncated or damaged. Download it again."
        ) from error


def is_archive(content: bytes) -> bool:
    if not content.startswith(ZIP_SIGNATURE):
        return False
    with open_zip(content) as archive:
        return not _OFFICE_PARTS & set(archive.namelist())


def members(content: bytes) -> Iterator[tuple[str, bytes]]:
    """Each file's path and bytes. Nothing is written to disk."""
    with open_zip(content) as archive:
        require_within("files", len(archive.infolist()))
        for member in archive.infolist():
            parts = PurePosixPath(member.filename).parts
            is_litter = any(part.startswith((".", "~$", "__MACOSX", "Thumbs.db")) for part in parts)
            if not member.is_dir() and not is_litter:
                yield member.filename, archive.read(member)


def unpacked_size(content: bytes) -> int:
    """Of a member that may itself be packed, so that nesting cannot multiply the limit."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return sum(member.file_size for member in archive.infolist())
    except zipfile.BadZipFile:
        return len(content)
