"""Which months a cell is of. A flow may cover several."""

import re
from datetime import date
from functools import cached_property

from prisonpop_etl.domain.months import is_before_close
from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import say
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.dates import lone_parts
from prisonpop_etl.reading.further.labelled_table import NOT_COUNTS, LabelledTable
from prisonpop_etl.reading.further.stretches import stretch_in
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
        dated = {pair for pair in self._labelled if any(pair)}
        monthly = {year for year, month in dated if month}
        self._has_months = bool(monthly)
        # In a table by year, only the last may have a month: that which it has reached.
        self._is_yearly = len({year for year, _ in dated} - monthly) >= max(len(dated) - 1, 1)
        lines = self._scope.title
        self._mentions = [m for line in lines for m in line.dates if not m.is_print_date]
        self._title = fold(" ".join(line.text for line in lines))
        self._stretch = next(filter(None, (stretch_in(line.text) for line in lines[::-1])), None)
        years = {mention.year for mention in self._mentions if mention.year}
        years = years or {month.year for month in [report.month] if month}
        self._year = years.pop() if len(years) == 1 else None

    @cached_property
    def dates(self) -> TableDates:
        return TableDates(self._scope, self._report, self._labelled)

    def of_stock(self, label: Meaning) -> Period | None:
        month = self.dates.month_of(label.values.get("year"), label.values.get("month"))
        return (month, 1) if month else None

    def of_flow(self, label: Meaning, text: str) -> Period | None:
        values = label.values
        year = values.get("year") or self._year
        if "stretch" in values:
            return _period(year, values["stretch"])
        if _NOT_ONE_MONTH.search(fold(text)) or (label.day and is_before_close(label.day)):
            return None
        if self._is_yearly:
            return self._in_year(values["year"], values.get("month")) if "year" in values else None
        if self._has_months:
            is_running_total = "acumulad" in self._title
            return self.of_stock(label) if "month" in values and not is_running_total else None
        if self._stretch:
            return _period(self._stretch[0] or year, self._stretch[1])
        has_month = any(mention.month for mention in self._mentions)
        if (
            year
            and not has_month
            and lone_parts(self._mentions)[0]
            and "del mes" not in self._title
        ):
            return self._in_year(year, None)
        if lone_parts(self._mentions)[0] or _NOT_ONE_MONTH.search(self._title):
            raise InDoubt(Cause.MONTH, say("it is not clear how many months it covers"))
        return self.of_stock(label)

    def _in_year(self, year: int, until: int | None) -> Period | None:
        """The months that the title or a footnote names; or all, if the report came after them."""
        lone_months = lone_parts(self._mentions)[1]
        if self._stretch or until:
            return _period(year, self._stretch[1] if self._stretch else (1, until or 12))
        if lone_months or re.search("[ie]mestr|corrido|promedio", self._title):
            return None
        stated = [self._report.month, *(mention.as_month for mention in self._mentions)]
        is_over = any(month and month >= date(year, 12, 1) for month in stated)
        return _period(year, (1, 12)) if is_over else None


def _period(year: int | None, months: tuple[int, int]) -> Period | None:
    return (date(year, months[1], 1), months[1] - months[0] + 1) if year else None
