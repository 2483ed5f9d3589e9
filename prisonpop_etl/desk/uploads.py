"""Puts a dropped file in the inbox."""

import re
import secrets
import unicodedata
from collections.abc import AsyncIterator
from pathlib import Path

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say
from prisonpop_etl.sources.archive import Archive, checksum_of
from prisonpop_etl.sources.inbox import LARGEST_FILE
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.storage.folder import WarehouseFolder

_LONGEST_NAME, _DEEPEST = 200, 4  # bytes, and folders
_FORBIDDEN = re.compile(r'[\x00-\x1f<>:"|?*]')  # on Windows
_DEVICE = re.compile(r"(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)", re.IGNORECASE)


class TooLarge(UserError):
    pass


async def body_within(chunks: AsyncIterator[bytes], limit: int = LARGEST_FILE) -> bytes:
    body = bytearray()
    async for chunk in chunks:
        body += chunk
        if len(body) > limit:
            raise TooLarge(say("It is larger than the limit of {size} MB.", size=limit >> 20))
    return bytes(body)


def store_upload(folder: WarehouseFolder, name: str, content: bytes) -> Path:
    """It takes the place of a namesake only if the archive has that one."""
    if folder.is_demo:
        raise UserError(say("This is the demo's warehouse, and real files must not mix with it."))
    parts = list(filter(None, map(_safe, re.split(r"[/\\]", name))))[-_DEEPEST:]
    if not parts:
        raise UserError(say("The file has no name."))
    path, inbox = folder.inbox.joinpath(*parts), folder.inbox.resolve()
    is_taken = path.is_dir() or any(parent.is_file() for parent in path.parents)
    if path.is_file() and (old := path.read_bytes()) != content:
        is_taken = not Archive(folder.archive).is_whole(checksum_of(old))
    if is_taken or not path.resolve().is_relative_to(inbox):
        path = inbox / f"dropped-{secrets.token_hex(3)}" / parts[-1]
    write_atomically(path, content)
    return path


def _safe(part: str) -> str:
    part = _FORBIDDEN.sub("_", unicodedata.normalize("NFC", part)).strip(". ")
    part = part.encode(errors="replace")[-_LONGEST_NAME:].decode(errors="ignore")
    return f"_{part}" if _DEVICE.match(part) else part
