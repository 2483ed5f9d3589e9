"""The corrections, events and reference counts that users keep as CSV files.

A fault in these stops the refresh: skipping a correction would publish a known wrong number.
"""

import re
from collections.abc import Callable, Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple, TypeVar

from prisonpop_etl.domain.errors import Refused, UserError
from prisonpop_etl.domain.events import Event
from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.observations import SEXES, Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import joined, say
from prisonpop_etl.extract.formats.delimited import delimited_grid
from prisonpop_etl.extract.text import decode
from prisonpop_etl.reading.observation_table import (
    REQUIRED,
    parse_key,
    parse_value,
    refuse_misspelt_columns,
)
from prisonpop_etl.reading.records import Record, records

FORMAT_VERSION = 1
Row = TypeVar("Row")


class Correction(NamedTuple):
    """Replaces every published figure with this key. With no value, it withdraws them."""

    key: Key
    value: int | None
    reason: str
    location: str


class ReferenceCount(NamedTuple):
    """A national count from another hand, which checks the history and never enters it."""

    month: date
    sex: str | None
    value: int
    source: str


def load_corrections(path: Path, system: System) -> list[Correction]:
    seen: dict[Key, str] = {}

    def parse(record: Record) -> Correction:
        refuse_misspelt_columns([record])
        key, value, reason = (
            parse_key(record, system),
            record.fields["value"],
            record.fields["reason"],
        )
        if key.month > date.today():
            raise ValueError(say("{month:%Y-%m} has not begun", month=key.month))
        if record.fields.get("as_of"):
            raise ValueError(say("a correction is of a month's close, so its as_of must be empty"))
        if not reason:
            raise ValueError(say("a correction needs a reason"))
        if seen.setdefault(key, record.location) != record.location:
            raise ValueError(
                say("{location} already corrects the same figure", location=located(seen[key]))
            )
        return Correction(key, parse_value(value) if value else None, reason, record.location)

    return load_rows(path, (*REQUIRED, "reason"), parse)


def load_events(path: Path) -> list[Event]:
    names: set[str] = set()

    def parse(record: Record) -> Event:
        name, last = record.fields["name"], record.fields.get("last_month")
        if not name or name in names:
            raise ValueError(say("each event needs a name of its own"))
        names.add(name)
        first = parse_month(record.fields["first_month"])
        in_projection = record.fields.get("in_projection", "").lower() or "yes"
        if in_projection not in ("yes", "no"):
            raise ValueError(
                say(
                    "in_projection is {in_projection!r}, not yes or no", in_projection=in_projection
                )
            )
        event = Event(name, first, parse_month(last) if last else None, in_projection == "yes")
        if event.last_month and event.last_month < first:
            raise ValueError(say("last_month is before first_month"))
        return event

    return load_rows(path, ("name", "first_month"), parse)


def load_reference_counts(path: Path) -> list[ReferenceCount]:
    def parse(record: Record) -> ReferenceCount:
        fields = record.fields
        sex = fields.get("sex") or None
        if sex not in (None, *SEXES):
            raise ValueError(
                say(
                    "{column} {text!r} is not one of {listed}",
                    column="sex",
                    text=sex,
                    listed=", ".join(SEXES),
                )
            )
        month = parse_month(fields["month"])
        return ReferenceCount(month, sex, parse_value(fields["value"]), fields["source"])

    return load_rows(path, ("month", "value", "source"), parse)


def load_rows(path: Path, required: Sequence[str], parse: Callable[[Record], Row]) -> list[Row]:
    """Every row of an optional CSV file, or one error that names the line."""
    if not path.exists():
        return []
    rows = []
    place = str(path)
    try:
        text = decode(path.read_bytes())
        declared = re.search(r'^"?# *format:? *(\d+)', text, re.IGNORECASE | re.MULTILINE)
        if declared and int(declared[1]) > FORMAT_VERSION:
            raise Refused(
                say("Format {version} needs a newer release of prisonpop-etl.", version=declared[1])
            )
        for record in records(delimited_grid(text), required) if text.strip() else []:
            place = joined([str(path), located(record.location)], ", ")
            rows.append(parse(record))
    except (Refused, ValueError) as error:
        raise UserError(say("{path}: {cause}", path=place, cause=error)) from error
    return rows
