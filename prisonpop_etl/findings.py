"""Something wrong or doubtful that the user must be able to see."""

from datetime import date
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "info"]


class Finding(NamedTuple):
    """`error`: data was set aside. `warning`: kept, but doubtful. `info`: a choice was made."""

    severity: Severity
    message: str
    month: date | None = None
    file_name: str | None = None

    def __str__(self) -> str:
        month = f"{self.month:%Y-%m}" if self.month else None
        about = ", ".join(filter(None, [self.file_name, month]))
        return ": ".join(filter(None, [self.severity, about, self.message]))


def first_few(items: list[str], shown: int = 3) -> str:
    more = f"; and {len(items) - shown:,} more" if len(items) > shown else ""
    return "; ".join(items[:shown]) + more
