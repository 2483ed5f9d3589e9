"""The styles of an Excel workbook, as far as they change what a cell shows."""

from xml.etree.ElementTree import Element

from prisonpop_etl.extract.formats.display import (
    BLACK,
    WHITE,
    Colour,
    built_in_format,
    colour_of,
    is_legible,
)
from prisonpop_etl.extract.grid import Look

_THEME = {"0": WHITE, "1": BLACK}  # every stock theme begins with these
_INDEXED = {"0": BLACK, "8": BLACK, "1": WHITE, "9": WHITE}


def is_on(flag: str | None) -> bool:
    return flag in ("1", "true")


def cell_styles(root: Element) -> dict[str, tuple[str, Look]]:
    """Each style's number format and look, by its index."""
    formats = {
        entry.get("numFmtId"): entry.get("formatCode", "")
        for entry in root.iterfind("{*}numFmts/{*}numFmt")
    }
    fonts, fills = (
        {str(n): entry for n, entry in enumerate(root.iterfind(f"{{*}}{name}s/{{*}}{name}"))}
        for name in ("font", "fill")
    )
    none, styles = Element(""), {}
    for index, style in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
        number = style.get("numFmtId", "0")
        font = fonts.get(style.get("fontId", ""), none)
        fill = fills.get(style.get("fillId", ""), none)
        alignment = next(style.iterfind("{*}alignment"), none)
        ink, background = _colour(font.find("{*}color"), BLACK), _background(fill)
        is_hidden = bool(ink and background and not is_legible(ink, background))
        look = Look(
            _has(font, "b"),
            int(alignment.get("indent", 0)),
            is_hidden or _has(font, "strike"),
            alignment.get("horizontal") == "centerContinuous",
        )
        styles[str(index)] = formats.get(number) or built_in_format(int(number)), look
    return styles


def _has(font: Element, name: str) -> bool:
    return any(is_on(mark.get("val", "1")) for mark in font.iterfind(f"{{*}}{name}"))


def _background(fill: Element) -> Colour | None:
    if fill.find("{*}gradientFill") is not None:
        return None
    pattern = fill.find("{*}patternFill")
    if pattern is None or pattern.get("patternType", "none") == "none":
        return WHITE
    return _colour(pattern.find("{*}fgColor"), None)


def _colour(element: Element | None, default: Colour | None) -> Colour | None:
    """None for one that only the workbook's theme or palette could tell."""
    if element is None:
        return default
    if float(element.get("tint", 0)):
        return None
    return (
        colour_of(element.get("rgb", ""))
        or _THEME.get(element.get("theme", ""))
        or _INDEXED.get(element.get("indexed", ""))
    )
