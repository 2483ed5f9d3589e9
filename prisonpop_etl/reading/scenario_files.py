"""Scenario files, in TOML."""

import math
import re
import tomllib
from collections.abc import Collection
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from prisonpop_etl.domain.errors import Refused, UserError
from prisonpop_etl.domain.months import parse_month
from prisonpop_etl.domain.observations import SEXES, STATUSES
from prisonpop_etl.domain.policies import BY_NUMBER, BY_PERCENT, Change, Scenario
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.text import decode, fold
from prisonpop_etl.reading.observation_table import parse_offence

FORMAT_VERSION = 1
_RATE_LIMITS = {"months_on_remand": (1, 600), "conviction_rate": (0, 1), "months_served": (1, 1200)}
_THOUSANDS = re.compile(r"(?m)^[^#\n]*?\b((?:people|places) *= *[+-]?[1-9]\d{0,2}\.\d{3})\b")


def load_scenario(path: Path) -> Scenario:
    try:
        values = _parsed(decode(path.read_bytes()))
        _require_known(values, ("format", "name", "rates", "change"), say("key"))
        version = values.get("format", FORMAT_VERSION)
        if type(version) is not int or version < 1:
            raise ValueError(
                say("format = {version!r} is not a version. Write format = 1", version=version)
            )
        if version > FORMAT_VERSION:
            raise ValueError(
                say("format {version} needs a newer release of prisonpop-etl", version=version)
            )
        rates, changes = values.get("rates", {}), values.get("change", [])
        changes = [changes] if isinstance(changes, dict) else changes
        if not isinstance(changes, list) or not all(
            isinstance(part, dict) for part in (rates, *changes)
        ):
            raise ValueError(say("rates go under [rates], and each change under [[change]]"))
        _require_known(rates, _RATE_LIMITS, say("rate"))
        own = {name: _number(rates, name, *_RATE_LIMITS[name]) for name in rates}
        return Scenario(
            str(values.get("name", path.stem)), [_change(entry) for entry in changes], own
        )
    except (ValueError, Refused) as error:
        raise UserError(say("{path}: {cause}.", path=path, cause=error)) from error


def _parsed(text: str) -> dict[str, Any]:
    if grouped := _THOUSANDS.search(text):  # TOML would take 5.000 for five
        plain = grouped[1].replace(".", "")
        raise ValueError(
            say("{written} has a point. Write {plain}", written=grouped[1], plain=plain)
        )
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise ValueError(
            say(
                "it is not valid TOML: {cause}. Quote text, and write numbers as 5000 or 2.5",
                cause=error,
            )
        ) from error


def _change(entry: dict[str, Any]) -> Change:
    common = ("what", "from", "phase_in_months")
    _require_known(
        entry,
        (*common, "percent", *BY_NUMBER.values(), "sex", "offence", "legal_status"),
        say("key"),
    )
    what = str(entry.get("what", ""))
    _require_known([what], (*BY_PERCENT, *BY_NUMBER), say("value of `what`"))
    unit = BY_NUMBER.get(what, "percent")
    by_unit = {"places": (), "people": ("sex", "offence", "legal_status")}
    whom = by_unit.get(unit, ("sex", "offence"))
    if misplaced := entry.keys() - {*common, unit, *whom}:
        raise ValueError(
            say(
                "{misplaced!r} does not go with {what}, which takes {unit!r}",
                misplaced=min(misplaced),
                what=what,
                unit=unit,
            )
        )
    if unit not in entry:
        raise ValueError(say("a change of {what} needs {unit!r}", what=what, unit=unit))
    for name, allowed in (("sex", SEXES), ("legal_status", STATUSES[:2])):
        _require_known([str(entry[name])] if name in entry else [], allowed, name)
    lowest = {"people": 0, "places": -1e6}.get(unit, -99 if what.startswith("time") else -100)
    return Change(
        what,
        _number(entry, unit, lowest, 1000 if unit == "percent" else 1e6),
        parse_month(str(entry["from"])) if "from" in entry else None,
        round(_number({"phase_in_months": 1} | entry, "phase_in_months", 0, 600)) or 1,
        entry.get("sex"),
        parse_offence(fold(str(entry.get("offence", "")))),
        entry.get("legal_status", "sentenced"),
    )


def _require_known(names: Collection[str], known: Collection[str], kind: str) -> None:
    for name in names:
        if name not in known:
            close = get_close_matches(name, known, n=1)
            advice = (
                say("did you mean {close!r}", close=close[0])
                if close
                else say("known: {listed}", listed=", ".join(known))
            )
            raise ValueError(
                say("unknown {kind} {name!r} ({advice})", kind=kind, name=name, advice=advice)
            )


def _number(values: dict[str, Any], name: str, lowest: float, highest: float) -> float:
    value = values[name]
    if type(value) not in (int, float) or math.isnan(value) or not lowest <= value <= highest:
        raise ValueError(
            say(
                "{name} = {value!r} is not a number from {lowest:,.0f} to {highest:,.0f}",
                name=name,
                value=value,
                lowest=lowest,
                highest=highest,
            )
        )
    return float(value)
