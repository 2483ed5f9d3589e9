"""A dated event, such as a reform, that may have moved the population."""

from datetime import date
from typing import NamedTuple


class Event(NamedTuple):
    """In force from `first_month` to `last_month`, or for good if there is no last."""

    name: str
    first_month: date
    last_month: date | None
    in_projection: bool = True  # whether the state-space projection takes it as a regressor

    def covers(self, month: date) -> bool:
        return self.first_month <= month <= (self.last_month or month)

    def as_known_in(self, month: date) -> "Event":
        """Its end is not known before it comes."""
        return (
            self if self.last_month and self.last_month <= month else self._replace(last_month=None)
        )
