"""How documents on any subject, in Spanish or English, mark captions and notes. For folded text."""

import re

_NUMBER = r"\.? ?(?:n[or.°]* ?)*(?:[a-z]{0,3}[.-]?\d|[ivx]+\b|[a-z][.:])"
TABLE_CAPTION = re.compile(rf"(?:tabla|cuadro|anexo|table|exhibit|annex){_NUMBER}")
FIGURE_CAPTION = re.compile(
    rf"(?:grafic[ao]|figura|figure|fig|chart|graph|mapa|map|ilustracion|imagen|foto\w*)(?:{_NUMBER}|[.:])"
)
NOTE = re.compile(
    r"\(?\*|\(?\d[)/] |\([a-z]\) [a-z]+ |[a-z]/ |"
    r"(?:fuentes?|notas?|elabor\w+|observaci\w+|universo|sources?|notes?)\b|"
    r"(?:\d ?)?(?:no )?(?:se )?(?:incluye|excluye|comprende|corresponde)n?\b"
)
MARKED = re.compile(r"\(?[*\d]")  # a note that a mark ties to some word or figure
CONTINUED = re.compile(r"\bcontinua(?:cion)?\b|\bcont\.|\bviene de|\bcontinued\b")
PAGE_FURNITURE = re.compile(
    r"^\W*(?:continua|sigue|pasa|viene)(?: (?:en|a|de) la \w+ \w+)?\W*$|"
    r"\b(?:pagina|pag\.?|page):? \d+ ?(?:de|of|/|$)"
)
BROKEN_OFF = re.compile(
    r"(?:[,-]|\b(?:[aeouy]|al|de|del|e[ln]|l[ao]s?|con|por|para|o[fnr]|in|to|by|the|and|for))$",
    re.IGNORECASE,
)
DITTO = re.compile(r"[\"“”″〃»]+|''|idem\.?|ditto")


def is_caption(text: str) -> bool:
    return bool(TABLE_CAPTION.match(text) or FIGURE_CAPTION.match(text))


def is_remark(text: str) -> bool:
    """A line that is about a table, and no part of it."""
    return is_caption(text) or bool(NOTE.match(text) or PAGE_FURNITURE.search(text))
