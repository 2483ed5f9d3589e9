"""A policy as data: who, from when, and what changes."""

from datetime import date
from typing import NamedTuple

BY_PERCENT = ("admissions", "time_on_remand", "conviction_rate", "time_served")
BY_NUMBER = {"release": "people", "house_arrest": "people", "new_places": "places"}


class Change(NamedTuple):
    what: str
    amount: float  # a percentage, people or places
    start: date | None = None  # None is the first month projected
    phase_in_months: int = 1
    sex: str | None = None
    offence: str | None = None
    legal_status: str = "sentenced"  # of those released, or sent to house arrest


class Scenario(NamedTuple):
    name: str
    changes: list[Change]
    rates: dict[str, float]  # the user's own, in place of measured or default ones
