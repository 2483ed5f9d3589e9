"""Yearly variables by department or region, which the regional methods take as symptomatic."""

import re
from functools import cache
from typing import NamedTuple

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.findings import Code, Finding, first_few
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.cells import is_year
from prisonpop_etl.extract.grid import Grid
from prisonpop_etl.extract.text import fold, whole_number
from prisonpop_etl.reading.dane import dane_header_row, vintage_of
from prisonpop_etl.reading.records import find_header, records
from prisonpop_etl.reading.result import Indicator, Reading
from prisonpop_etl.storage.system_files import yaml_in

_PLAIN = ("year", "indicator", "value")
_HOMICIDES = ("departamento", "year", "total_homicides")
_YEARS = range(1950, 2101)
_THOUSANDS_OR_DECIMALS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")


class _Printed(NamedTuple):
    area: str
    year: str
    indicator: str
    value: str
    location: str


def read_indicators(grids: list[Grid], system: System) -> Reading | None:
    """None if the file is of none of the known forms."""
    found: list[_Printed] = []
    for grid in grids:
        found += (
            _from_records(grid)
            or _from_departmental_residents(grid)
            or _from_labour_survey(grid, system)
        )
    if not found:
        return None
    reading, vintage, faults, doubts = Reading("indicators"), vintage_of(grids), [], []
    decimal_marks = {(row.indicator, mark) for row in found if (mark := _decimal_mark(row.value))}
    seen: dict[tuple[str, int, str], float] = {}
    for area, year_text, name, text, location in found:
        place, year = areas_of(system).get(_plain(area)), whole_number(year_text)
        ambiguous = _THOUSANDS_OR_DECIMALS.fullmatch(text)
        is_decimal = (name, ambiguous[1]) in decimal_marks if ambiguous else _decimal_mark(text)
        value = float(text.replace(",", ".")) if is_decimal else whole_number(text)
        if ambiguous and not is_decimal:
            doubts.append(say("{location} ({text!r})", location=located(location), text=text))
        if not place or year is None or year not in _YEARS or value is None or not name:
            faults.append(
                say(
                    "{location} ({area}, {year_text}, {text!r})",
                    location=located(location),
                    area=area,
                    year_text=year_text,
                    text=text,
                )
            )
        elif seen.setdefault((place[0], year, name), value) != value:
            raise Refused(
                say(
                    "{location} gives {name} for {area} in {year} a second time.",
                    location=located(location),
                    name=name,
                    area=area,
                    year=year,
                )
            )
        else:
            reading.indicators.append(Indicator(vintage, year, *place, name, value, location))
    if faults:
        message = say(
            "Set aside rows without a known area, a year and a number of zero or more: {listed}.",
            listed=first_few(faults),
        )
        reading.findings.append(Finding(Code.PART_REFUSED, message))
    if doubts:
        message = say(
            "Read as thousands, though they could be decimals: {listed}.", listed=first_few(doubts)
        )
        reading.findings.append(Finding(Code.READING_DOUBT, message))
    return reading


def _from_records(grid: Grid) -> list[_Printed]:
    if find_header(grid, _HOMICIDES, at_least=3) is not None:
        rows = records(grid, _HOMICIDES)
        return [
            _Printed(
                r.fields["departamento"],
                r.fields["year"],
                "homicides",
                r.fields["total_homicides"],
                r.location,
            )
            for r in rows
        ]
    if find_header(grid, _PLAIN, at_least=3) is None:
        return []
    return [
        _Printed(
            r.fields.get("department") or r.fields.get("region", ""),
            r.fields["year"],
            fold(r.fields["indicator"]),
            "" if r.surplus else r.fields["value"],
            r.location,
        )
        for r in records(grid, _PLAIN)
    ]


def _from_departmental_residents(grid: Grid) -> list[_Printed]:
    header = dane_header_row(grid)
    headings = [] if header is None else [fold(text) for text in grid.texts(header)]
    totals = [n for n, heading in enumerate(headings) if heading in ("total", "total general")]
    if header is None or "dpnom" not in headings or not totals or {"dpmp", "mpio"} & set(headings):
        return []
    name, year, area = (headings.index(heading) for heading in ("dpnom", "ano", "area geografica"))
    rows = (
        (n, grid.texts(n))
        for n in range(header + 1, len(grid.rows))
        if grid.rows[n][area] == "Total"
    )
    return [
        _Printed(texts[name], texts[year], "residents", texts[totals[0]], grid.locate(n, totals[0]))
        for n, texts in rows
        if "nacional" not in fold(texts[name])
    ]


def _from_labour_survey(grid: Grid, system: System) -> list[_Printed]:
    """DANE's GEIH annex: a block for each department, years across, in thousands of people."""
    first_column = [
        fold(cell) if isinstance(cell := row[0], str) else "" for row in grid.rows if row
    ]
    opening = first_column[:10]
    is_everyone = not any(
        re.search("hombres|mujeres|cabecera|centros poblados|resto|error|limites", line)
        for line in opening
    )
    if not any("geih" in line for line in opening) or not is_everyone:
        return []
    found, area, years = [], "", list[str]()
    for row, label in enumerate(first_column):
        texts = grid.texts(row)
        if _plain(label) in areas_of(system):
            area = label
        elif sum(is_year(text[:4]) for text in texts[1:]) > 3 and label in ("", "concepto"):
            years = [text[:4] for text in texts]
        elif label == "poblacion desocupada" and area:
            cells = ((n, cell) for n, cell in enumerate(grid.rows[row]) if isinstance(cell, float))
            found += [
                _Printed(area, years[n], "unemployed", f"{1000 * cell:.0f}", grid.locate(row, n))
                for n, cell in cells
            ]
    return found


def _decimal_mark(text: str) -> str | None:
    """The mark, if it cannot be separating thousands."""
    match = re.fullmatch(r"\d+([.,])\d+", text)
    return match[1] if match and not _THOUSANDS_OR_DECIMALS.fullmatch(text) else None


def _plain(name: str) -> str:
    return " ".join(re.findall(r"[a-z]+", fold(name)))


@cache
def areas_of(system: System) -> dict[str, tuple[str, str]]:
    """Return each spelling of a department or region, with its usual name and its region."""
    areas = {}
    for identifier, region in system.regions.items():
        areas[_plain(identifier)] = areas[_plain(region.name)] = identifier, identifier
    listed = yaml_in(system.folder / "departments.yml").fields((), system.regions)
    for identifier, departments in listed.items():
        for department in departments.texts():
            spellings = department.split("|")
            areas |= {_plain(spelling): (spellings[0], identifier) for spelling in spellings}
    return areas
