"""Decoding and normalizing text: the one place that knows how people and programs spell it."""

import codecs
import re
import unicodedata
from functools import lru_cache

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.texts import say

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DASHES = dict.fromkeys([*range(0x2010, 0x2016), 0x2212], "-")
_RAISED = dict(
    zip(
        "0123456789abcdefghijklmnoprstuvwxyz()",
        "⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ⁽⁾",
        strict=True,
    )
)
_PLAIN_MARKS = _DASHES | dict.fromkeys(map(ord, [*_RAISED.values(), "†", "‡"]), "*")
_SAMPLE = 100_000  # bytes, which are plenty to tell a code page
_ZEROS_IN_UTF_16 = 0.4  # of its bytes: every other one, but for a few rare letters
_SPANISH_LETTERS = "áéíóúñÁÉÍÓÚÑ"
_WHOLE_NUMBER = re.compile(
    r"(\d+)(?:[.,]0{1,2})?|([1-9]\d{0,2}([.,' ])\d{3}(?:\3\d{3})*)(?:[.,]00?)?"
)


def decode(content: bytes) -> str:
    try:
        text = content.decode(_encoding_of(content), errors="strict")
    except UnicodeDecodeError as error:
        raise Refused(say("It is not text, nor any supported type of file.")) from error
    if "\x00" in text:
        raise Refused(say("It is not text, nor any supported type of file."))
    return text.replace("\ufeff", "").rstrip("\x1a")


def _encoding_of(content: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:400]
    if head[1::2].count(0) > len(head) * _ZEROS_IN_UTF_16:
        return "utf-16-le"
    if head[::2].count(0) > len(head) * _ZEROS_IN_UTF_16:
        return "utf-16-be"
    try:
        content.decode("utf-8")
    except UnicodeDecodeError:
        return max(("cp1252", "cp850", "mac_roman"), key=lambda page: _spanishness(content, page))
    return "utf-8"


def _spanishness(content: bytes, code_page: str) -> int:
    text = content[:_SAMPLE].decode(code_page, errors="replace")
    # Accents inside words speak for a code page; a capital inside a lower-case word, against it.
    inside = re.findall(rf"[A-Za-z][{_SPANISH_LETTERS}]", text)
    return len(inside) - 2 * len(re.findall(r"[a-z][À-Ý]", text))


@lru_cache(maxsize=65_536)
def fold(text: str) -> str:
    """Lower case, no accents, plain hyphens, `*` for footnote marks, single spaces."""
    if text.isascii():
        return " ".join(text.lower().split())
    decomposed = unicodedata.normalize("NFKD", text.casefold().translate(_PLAIN_MARKS))
    kept = (char for char in decomposed if unicodedata.category(char) not in ("Mn", "Cf"))
    return " ".join("".join(kept).split())


def raised(text: str) -> str:
    """As a superscript, so that a footnote's mark is never taken for one more digit."""
    return "".join(_RAISED.get(char, char if char.isspace() else "*") for char in text.lower())


def whole_number(text: str) -> int | None:
    """`12345`, `12.345`, `12,345` or `12345.0`. Counts are whole, so `1.234` is in thousands."""
    match = _WHOLE_NUMBER.fullmatch(fold(text).lstrip("'+"))
    return int(re.sub(r"\D", "", match[1] or match[2])) if match else None
