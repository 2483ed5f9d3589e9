"""Month arithmetic. A month is the `date` of its first day."""

import re
from datetime import date

from prisonpop_etl.domain.texts import say

_DAYS_OF_CLOSE = 4  # a month that ends on a long weekend is counted on its last working day


def parse_month(text: str) -> date:
    """Read `YYYY-MM`, or the full ISO date that spreadsheets turn it into."""
    match = re.fullmatch(
        r"((?:19|2\d)\d\d)[-/](0?[1-9]|1[0-2])(?:[-/]\d\d?(?:[ T][\d:.]+)?)?", text
    )
    if not match:
        raise ValueError(say("{text!r} is not a month written as YYYY-MM", text=text))
    return date(int(match[1]), int(match[2]), 1)


def add_months(month: date, count: int) -> date:
    year, index = divmod(month.year * 12 + month.month - 1 + count, 12)
    return date(year, index + 1, 1)


def months_between(earlier: date, later: date) -> int:
    return (later.year - earlier.year) * 12 + later.month - earlier.month


def month_range(first: date, last: date) -> list[date]:
    """Every month from `first` to `last`, both included."""
    return [add_months(first, step) for step in range(months_between(first, last) + 1)]


def is_before_close(day: date) -> bool:
    """Whether a count taken on this day is too early to stand for its month's close."""
    return (add_months(day, 1) - day).days > _DAYS_OF_CLOSE
