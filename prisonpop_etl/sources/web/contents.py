"""Tells reports from pages by their bytes, since addresses and content types mislead."""

import codecs
import json
import re

from prisonpop_etl.sources.web.replies import Reply

_PDF, _ZIP, _OLE2 = b"%PDF-", b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SENT_AS_DATA = re.compile(r"(?i)attachment|csv|excel|spreadsheet|\.(?:xls|tsv|json)")
_NUMERIC_CELL = re.compile(r"(?i)<(?:td|data)\b[^<>]*>(?:\s|<[^<>]*>){0,40}\d[\d.,\s]*<")
_MARKUP = re.compile(r"(?i)<(?:!doctype|html|body|a\s)")


def is_document(reply: Reply) -> bool:
    """Text counts only if it was sent as data and has the shape of a table."""
    if is_binary_document(reply.content):
        return True
    labels = [reply.headers.get(name, "") for name in ("content-type", "content-disposition")]
    is_sent_as_data = bool(_SENT_AS_DATA.search(" ".join(labels)))
    if is_page(reply.content):
        return is_sent_as_data and len(_NUMERIC_CELL.findall(as_text(reply.content))) >= 2
    if not is_sent_as_data and not re.search(r"(?i)\.(?:csv|tsv|json)\b", reply.url):
        return False
    text = as_text(reply.content).strip()
    return _is_json_table(text) if text.startswith(("[", "{")) else _is_delimited(text)


def is_binary_document(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE2)) or _is_pdf(content)


def is_page(content: bytes) -> bool:
    start = as_text(content[:1024]).lstrip()
    return start.startswith("<") or bool(_MARKUP.search(start))


def lacks_its_end(content: bytes) -> bool:
    if content.startswith(_ZIP):
        return b"PK\x05\x06" not in content[-66_000:]  # a comment of up to 64 kB may follow it
    if content.startswith(_OLE2):
        return len(content) % 512 != 0  # it has no end marker, but is made of whole sectors
    return _is_pdf(content) and b"%%EOF" not in content[-4096:]


def as_text(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    content = content.removeprefix(codecs.BOM_UTF8)
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("latin-1")


def _is_pdf(content: bytes) -> bool:
    """The format allows some bytes before its signature."""
    before, signature, _ = content[:1024].partition(_PDF)
    return bool(signature) and b"<" not in before


def _is_json_table(text: str) -> bool:
    try:
        value = json.loads(text)
    except (ValueError, RecursionError):
        return False
    if isinstance(value, dict):
        is_error = any(value.get(key) for key in ("error", "errors", "exception"))
        return not is_error and any(isinstance(part, list) and part for part in value.values())
    return bool(value)


def _is_delimited(text: str) -> bool:
    rows = [line for line in text[:65_536].splitlines() if re.search(r"[,;\t|]", line)]
    return len(rows) >= 2 and "\0" not in text and any(re.search(r"\d", row) for row in rows)
