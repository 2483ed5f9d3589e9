"""The monthly flows behind the stocks of pretrial and sentenced people."""

from typing import NamedTuple

DEATH_RATE = 0.0003  # a month; assumed, since stocks cannot tell deaths from other exits


class Rates(NamedTuple):
    admissions: float  # people a month
    trial_rate: float  # of those on remand, each month
    conviction_rate: float  # of those tried
    release_rate: float  # of those sentenced, each month

    @property
    def months_on_remand(self) -> float:
        return 1 / (self.trial_rate + DEATH_RATE)

    @property
    def months_served(self) -> float:
        return 1 / (self.release_rate + DEATH_RATE)
