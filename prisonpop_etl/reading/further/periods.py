"""Which months a cell is of. A flow may cover several."""

import re
from datetime import date
from functools import cached_property

from prisonpop_etl.domain.months import months_between
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.dates import lone_parts
from prisonpop_etl.reading.further.labels import NOT_COUNTS, LabelledTable
from prisonpop_etl.reading.meaning import Meaning
from prisonpop_etl.reading.result import InDoubt
from prisonpop_etl.reading.tables.dating import ReportDates, TableDates

Period = tuple[date, int]  # its last month, and how many it has
_NOT_ONE_MONTH = re.compile(r"acumulad|corrido|[ie]mestr|anual|ultimos|diari|seman|promedio")


class Periods:
    def __init__(self, table: LabelledTable, report: ReportDates) -> None:
        self._scope, self._report = table.scope, report
        counted = (label.values for label in table.labels if not label.flags & NOT_COUNTS)
        self._labelled = [(values.get("year"), values.get("month")) for values in counted]
        self._has_years = any(year for year, _ in self._labelled)
        self._has_months = any(month for _, month in self._labelled)
        lines = self._scope.title
        self._mentions = [m for line in lines for m in line.dates if not m.is_print_date]
        self._title = fold(" ".join(line.text for line in lines))

    @cached_property
    def dates(self) -> TableDates:
        return TableDates(self._scope, self._report, self._labelled)

    def of_stock(self, label: Meaning) -> Period | None:
        month = self.dates.month_of(label.values.get("year"), label.values.get("month"))
        return (month, 1) if month else None

    def of_flow(self, label: Meaning, text: str) -> Period | None:
        if _NOT_ONE_MONTH.search(fold(text)) or (label.day and label.day.day < 28):
            return None
        if self._has_months:
            is_running_total = "acumulad" in self._title
            return (
                self.of_stock(label) if "month" in label.values and not is_running_total else None
            )
        if self._has_years:
            return self._in_year(label.values["year"]) if "year" in label.values else None
        months = list(dict.fromkeys(m.month for m in self._mentions if m.month))
        years = sorted({m.year for m in self._mentions if m.year})
        if len(years) == 1 and len(months) != 1:
            return self._in_year(years[0])
        if len(years) > 1 or lone_parts(self._mentions)[0] or _NOT_ONE_MONTH.search(self._title):
            raise InDoubt(Cause.MONTH, "it is not clear how many months it covers")
        return self.of_stock(label)

    def _in_year(self, year: int) -> Period | None:
        """The months that the title names; or else the whole year, if the report came after it."""
        months = [m.month for m in self._mentions if m.month and not m.day]
        if months and months == sorted(months) and len(months) <= 2:
            is_one = len(set(months)) == 1
            if is_one and (
                _NOT_ONE_MONTH.search(self._title) or any(m.as_month for m in self._mentions)
            ):
                months = []  # the month is that of the report
            else:
                last = date(year, months[-1], 1)
                return last, months_between(date(year, months[0], 1), last) + 1
        stated = max(
            filter(None, [self._report.month, *(m.as_month for m in self._mentions)]), default=None
        )
        is_over = stated is not None and stated >= date(year, 12, 1)
        is_plain = not months and not re.search("[ie]mestr|corrido|promedio", self._title)
        return (date(year, 12, 1), 12) if is_over and is_plain else None
