"""DANE's population workbooks: a row a year and area, a column a sex and single age."""

import re
from datetime import date

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.texts import say, term
from prisonpop_etl.extract.grid import Grid
from prisonpop_etl.extract.text import fold, whole_number
from prisonpop_etl.reading.result import Reading, Residents

_SEXES = {"hombres": "male", "mujeres": "female"}
_AGE_HEADING = re.compile(r"(hombres|mujeres)[ _](\d+)(?: anos?)?(?: y mas)?")
_TOTAL_HEADING = re.compile(r"(?:total[ _])?(hombres|mujeres)")
_MONTH_NAMES = "ene feb mar abr may jun jul ago sep oct nov dic".split()  # noqa: SIM905
_UPDATED = re.compile(rf"actualiza\w*.{{0,20}}?\b({'|'.join(_MONTH_NAMES)})\w* (?:del? )?(\d{{4}})")
_HEADER_WITHIN = 40


def is_dane_sheet(grid: Grid) -> bool:
    return dane_header_row(grid) is not None


def read_dane(grids: list[Grid]) -> Reading:
    reading = Reading("residents")
    vintage = vintage_of(grids)
    for grid in grids:
        header = dane_header_row(grid)
        if header is not None:
            _Sheet(grid, header, vintage).read_into(reading)
    if not reading.residents and not reading.findings:
        raise Refused(say("This DANE workbook has no national population by sex and single age."))
    if vintage is None:
        message = say("It has no 'Actualizado…' date, so it ranks below every dated DANE vintage.")
        reading.findings.append(Finding(Code.READING_DOUBT, message))
    return reading


def dane_header_row(grid: Grid) -> int | None:
    for row in range(min(len(grid.rows), _HEADER_WITHIN)):
        if {"ano", "area geografica"} <= set(map(fold, grid.texts(row))):
            return row
    return None


def vintage_of(grids: list[Grid]) -> date | None:
    notes = (cell for grid in grids for row in grid.rows for cell in row[:5])
    matches = (_UPDATED.search(fold(note)) for note in notes if isinstance(note, str))
    dates = (date(int(m[2]), _MONTH_NAMES.index(m[1]) + 1, 1) for m in matches if m)
    return max(dates, default=None)


class _Sheet:
    def __init__(self, grid: Grid, header: int, vintage: date | None) -> None:
        self._grid, self._header, self._vintage = grid, header, vintage
        headings = [fold(text) for text in grid.texts(header)]
        self._year, self._area = headings.index("ano"), headings.index("area geografica")
        self._ages: dict[str, dict[int, int]] = {sex: {} for sex in _SEXES.values()}
        self._totals: dict[str, int] = {}
        # One layout has a single row of headings, the other two.
        for row in range(header, min(header + 2, len(grid.rows))):
            for column, heading in enumerate(map(fold, grid.texts(row))):
                if match := _AGE_HEADING.fullmatch(heading):
                    self._ages[_SEXES[match[1]]][int(match[2])] = column
                elif match := _TOTAL_HEADING.fullmatch(heading):  # the lower row has the last word
                    self._totals[_SEXES[match[1]]] = column

    def read_into(self, reading: Reading) -> None:
        if not all(self._ages.values()):
            return
        for row in range(self._header + 1, len(self._grid.rows)):
            if self._is_national_total(row):
                try:
                    reading.residents += self._year_of_residents(row)
                except Refused as cause:
                    message = say(
                        "{location} is set aside: {cause}.",
                        location=located(self._grid.locate(row)),
                        cause=cause,
                    )
                    reading.findings.append(Finding(Code.PART_REFUSED, message))

    def _is_national_total(self, row: int) -> bool:
        cells = self._grid.rows[row]
        labels = {fold(cell) for cell in cells[: self._area + 3] if isinstance(cell, str)}
        is_national = bool(labels & {"nacional", "total nacional", "colombia"})
        return is_national and fold(str(cells[self._area])) == "total"

    def _year_of_residents(self, row: int) -> list[Residents]:
        texts = self._grid.texts(row)
        year = whole_number(texts[self._year])
        if year is None or not 1900 <= year <= 2200:
            raise Refused(say("{text!r} is not a year", text=texts[self._year]))
        residents = []
        for sex, columns in self._ages.items():
            if sorted(columns) != list(range(len(columns))) or len(columns) <= 70:
                raise Refused(
                    say(
                        "the {sex} columns do not run through every age from 0 to 70", sex=term(sex)
                    )
                )
            total = 0
            for age, column in columns.items():
                persons, location = whole_number(texts[column]), self._grid.locate(row, column)
                if persons is None:
                    raise Refused(
                        say(
                            "{location} holds {text!r}, not a count",
                            location=located(location),
                            text=texts[column],
                        )
                    )
                residents.append(Residents(self._vintage, year, sex, age, persons, location))
                total += persons
            if sex in self._totals and total != whole_number(texts[self._totals[sex]]):
                printed = texts[self._totals[sex]]
                raise Refused(
                    say(
                        "{sex} ages in {year} sum to {total}, and the total is {printed}",
                        sex=term(sex),
                        year=year,
                        total=total,
                        printed=printed,
                    )
                )
        return residents
