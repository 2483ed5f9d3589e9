"""Files in the observation format: one published figure a row."""

import re
from calendar import monthrange
from collections.abc import Collection
from datetime import date
from difflib import get_close_matches

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.observations import (
    DURATIONS,
    EXTENT,
    FLOWS,
    FURTHER_MEASURES,
    LARGEST_COUNT,
    MEASURES,
    SEXES,
    STATUSES,
    UNMAPPED,
    Key,
    Observation,
)
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import joined, say
from prisonpop_etl.extract.cells import Kind, classify
from prisonpop_etl.extract.grid import Grid
from prisonpop_etl.extract.text import fold, whole_number
from prisonpop_etl.reading.records import Record, find_header, records
from prisonpop_etl.reading.result import Reading

COLUMNS = (*Key._fields[: -len(EXTENT)], "value")
REQUIRED = ("month", "measure", "value")
_OLDEST_AGE = 120
_MOST_MONTHS = 1200
_DAY = re.compile(r"(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4})(?:[ T][\d:.]+)?")


def is_observation_table(grid: Grid) -> bool:
    return find_header(grid, COLUMNS, at_least=2) is not None


def read_observation_table(grid: Grid, system: System) -> Reading:
    reading = Reading("observations")
    rows = list(records(grid, REQUIRED, find_header(grid, COLUMNS, at_least=2)))
    if not rows:
        raise Refused(say("It has a header and no observations."))
    refuse_misspelt_columns(rows)
    for record in rows:
        try:
            key, value = parse_key(record, system), parse_value(record.fields["value"])
            as_of = _day_of_count(record, key.month)
        except ValueError as error:
            reading.findings.append(
                Finding(
                    Code.PART_REFUSED,
                    say(
                        "{location} is set aside: {cause}.",
                        location=located(record.location),
                        cause=error,
                    ),
                )
            )
            continue
        table, source = record.fields.get("table", ""), record.fields.get("source", "")
        figures = reading.further if key.is_further else reading.observations
        figures.append(Observation(key, value, record.location, table, source, as_of=as_of))
    _drop_months_not_reached(reading)
    return reading


def _drop_months_not_reached(reading: Reading) -> None:
    """A template's months after its last count hold zeros, and the nation never had none."""
    figures = [*reading.observations, *reading.further]
    last = max(
        (found.key.month for found in reading.observations or figures if found.value),
        default=date.max,
    )
    counted = {found.key.month for found in figures if found.value}
    empty = {o.key.month for o in figures if o.key.month > last and not o.key.region}
    if any(found.key.month in empty for found in reading.observations) or empty - counted:
        reading.observations = [o for o in reading.observations if o.key.month not in empty]
        reading.further = [o for o in reading.further if o.key.month not in empty - counted]
        what = say("Left out the months after {last:%Y-%m}, which hold only zeros.", last=last)
        reading.findings.append(Finding(Code.READING_DOUBT, what))


def refuse_misspelt_columns(rows: list[Record]) -> None:
    """Ignoring `legal_staus` as a further column would pass a part off as the total."""
    has_further = any(fold(row.fields["measure"]) in FURTHER_MEASURES for row in rows)
    known, names = {*COLUMNS, "as_of", *EXTENT * has_further}, rows[0].fields.keys()
    for name in sorted(names - known):
        usual = {"status": "legal_status", "gender": "sex"}.get(name, name)
        if meant := get_close_matches(usual, known - names, n=1, cutoff=0.8):
            raise Refused(
                say(
                    "Its header has the column {name!r}. Did you mean {meant!r}?",
                    name=name,
                    meant=meant[0],
                )
            )


def parse_key(record: Record, system: System) -> Key:
    if record.surplus:
        raise ValueError(say("it has more values than the header has columns"))
    text = {name: fold(record.fields.get(name, "")) for name in Key._fields}
    key = Key(
        parse_month(text["month"]),
        _one_of("region", text["region"].replace(" ", "_"), system.regions),
        _establishment(text["establishment"], system),
        _one_of("sex", text["sex"], SEXES),
        _one_of("legal_status", text["legal_status"], STATUSES),
        _age("age_from", text["age_from"]),
        _age("age_to", text["age_to"]),
        parse_offence(text["offence"]),
        _one_of("measure", text["measure"], MEASURES + FURTHER_MEASURES) or "",
    )
    _check_combination(key)
    has_extent = text["months_from"] or text["months_to"] or text["span"] not in ("", "1")
    return _with_extent(key, text) if key.is_further or has_extent else key


def _with_extent(key: Key, text: dict[str, str]) -> Key:
    span, first, last = (_months(name, text[name]) for name in EXTENT)
    if span not in (None, 1) and (key.measure not in FLOWS or not span):
        raise ValueError(
            say("span is for {listed}, and is 1 or more", listed=joined(FLOWS, say(" and ")))
        )
    if (first, last) != (None, None) and key.measure not in DURATIONS:
        raise ValueError(
            say(
                "months_from and months_to are for {listed}", listed=joined(DURATIONS, say(" and "))
            )
        )
    if last is not None and (first is None or first > last):
        raise ValueError(say("months_from is empty or above months_to"))
    status = DURATIONS.get(key.measure, key.legal_status)
    if key.legal_status not in (None, status):
        raise ValueError(
            say("{measure} counts only the {status}", measure=key.measure, status=status)
        )
    span = None if span == 1 else span
    return key._replace(legal_status=status, span=span, months_from=first, months_to=last)


def _months(column: str, text: str) -> int | None:
    months = whole_number(text)
    if text and (months is None or months > _MOST_MONTHS):
        raise ValueError(
            say("{column} {text!r} is not a number of whole months", column=column, text=text)
        )
    return months


def parse_value(text: str) -> int:
    value = whole_number(text)
    if "e" in text.lower() and classify(text)[0] is Kind.COUNT and text[-1].isdigit():
        value = classify(text)[1]  # as a spreadsheet writes it: 7.000E+03
    if value is None or value > LARGEST_COUNT:
        raise ValueError(
            say(
                "value {text!r} is not a whole number from 0 to {largest_count:,}",
                text=text,
                largest_count=LARGEST_COUNT,
            )
        )
    return value


def _day_of_count(record: Record, month: date) -> date | None:
    """From `as_of`; or else from `month`, if that is a whole date other than the 1st."""
    stated = record.fields.get("as_of", "")
    text = stated or record.fields["month"]
    match = _DAY.fullmatch(text)
    if not stated and (not match or int(match[3]) == 1):
        return None
    first, second, third = map(int, match.groups()) if match else (0, 0, 0)
    # A spreadsheet may save it day first or month first. The month is known, so both are clear.
    for *year_and_month, day in (
        (first, second, third),
        (third, second, first),
        (third, first, second),
    ):
        if (
            year_and_month == [month.year, month.month]
            and 1 <= day <= monthrange(*year_and_month)[1]
        ):
            return month.replace(day=day)
    raise ValueError(
        say("{text!r} is not a day of {month:%Y-%m}, written as YYYY-MM-DD", text=text, month=month)
    )


def _one_of(column: str, text: str, allowed: Collection[str]) -> str | None:
    if text and text not in allowed:
        raise ValueError(
            say(
                "{column} {text!r} is not one of {listed}",
                column=column,
                text=text,
                listed=", ".join(allowed),
            )
        )
    return text or None


def _establishment(text: str, system: System) -> str | None:
    """Return a code, or the identifier of an establishment that has none."""
    region, _, name = text.partition("-")
    if region in system.regions and re.fullmatch(r"[a-z0-9]+(?:-[a-z0-9]+)*", name):
        return text
    code = whole_number(text)
    if text and code is None:
        raise ValueError(
            say(
                "establishment {text!r} is not a code such as 101, "
                "or an identifier from core.establishment_names",
                text=text,
            )
        )
    return str(code) if text else None


def _age(column: str, text: str) -> int | None:
    age = whole_number(text)
    if text and (age is None or age > _OLDEST_AGE):
        raise ValueError(
            say("{column} {text!r} is not an age in whole years", column=column, text=text)
        )
    return age


def parse_offence(text: str) -> str | None:
    if text in ("", "other") or text.startswith(UNMAPPED):
        return text or None
    article = re.fullmatch(r"(\d{2,3})(?:\.0| ?-?([a-z])|(-\d))?", text)
    if not article:
        raise ValueError(
            say("offence {text!r} is neither an article, such as 188D, nor 'other'", text=text)
        )
    return article[1] + (article[2] or article[3] or "").upper()


def _check_combination(key: Key) -> None:
    if not key.measure:
        raise ValueError(say("measure is empty"))
    if key.establishment and not key.region:
        raise ValueError(
            say("establishment {establishment} has no region", establishment=key.establishment)
        )
    if key.age_to is not None and (key.age_from is None or key.age_from > key.age_to):
        raise ValueError(say("age_from is empty or above age_to"))
    if key.is_further and key.age_from is not None:
        raise ValueError(say("{measure} is not kept by age", measure=key.measure))
    if key.offence and key.measure != "charges":
        raise ValueError(say("figures by offence count charges, so their measure is 'charges'"))
