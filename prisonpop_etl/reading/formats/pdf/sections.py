"""Keeps track of the headings of the sections that a table stands in."""

import re

from prisonpop_etl.reading.formats.pdf.flow import is_prose
from prisonpop_etl.reading.formats.pdf.geometry import Line
from prisonpop_etl.reading.tables.sheet import CAPTION
from prisonpop_etl.reading.text import fold

NUMBERED = re.compile(r"(?:\d{1,2}(?:\.\d\d?)*\.?|[ivx]+\.|capitulo \w+\.?) [a-z]")


class Sections:
    """A numbered heading holds until another as large, and any other until any line as large."""

    def __init__(self) -> None:
        self._open: list[Line] = []

    def after(self, lines: list[Line], table_size: float) -> list[str]:
        """The headings in force after the lines above a table, innermost first."""
        for number, line in enumerate(lines):
            is_numbered = _is_numbered(line) and line.size > 1.15 * table_size
            self._open = [
                heading
                for heading in self._open
                if heading.size > 1.05 * line.size or (_is_numbered(heading) and not is_numbered)
            ]
            if is_numbered or _stands_over_title(line, lines[number + 1 :]):
                self._open.append(line)
        return [heading.text for heading in reversed(self._open)]


def _is_numbered(line: Line) -> bool:
    is_short = len(line.text) < 80
    return is_short and bool(NUMBERED.match(fold(line.text))) and not line.text.split()[1].islower()


def _stands_over_title(line: Line, below: list[Line]) -> bool:
    if len(line.phrases) > 1 or is_prose(line) or CAPTION.match(fold(line.text)):
        return False
    return not line.text.endswith(".") and any(
        len(title.phrases) == 1 and len(title.text.split()) > 3 and line.size > 1.05 * title.size
        for title in below[:8]
    )
