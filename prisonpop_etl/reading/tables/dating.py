"""Which month a report, a table and a cell are of."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import PurePosixPath

from prisonpop_etl.domain.questions import Cause
from prisonpop_etl.domain.texts import joined, say
from prisonpop_etl.extract.page import Page
from prisonpop_etl.extract.tables.finder import Contents
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.dates import (
    FIRST_CLOSING_DAY,
    MAYBE_QUARTER,
    Mention,
    find_dates,
    last_days,
    lone_parts,
)
from prisonpop_etl.reading.result import InDoubt
from prisonpop_etl.reading.tables.scope import Scope

_DATES_THE_FIGURES = re.compile(
    r"fuente|.*\b(?:corte|cierre|correspond|cifras|datos|situacion|informacion)"
)
_CUT_OFF = re.compile(r"\bcorte\b.{0,45}")
_YEARS_END = re.compile(r"\b(?:cierre|fin|final) de(?:l| cada)? (?:ano|vigencia)")
_MAJORITY = 2  # times as many mentions as all other months have


class ReportDates:
    """What the cover, the margins and the file's name say."""

    def __init__(self, contents: Contents, pages: list[Page], name: str) -> None:
        lines = [*contents.front_matter, *{text: 0 for page in pages for text in page.margins}]
        lines += [cut for text in contents.preface for cut in _CUT_OFF.findall(fold(text))]
        mentions = _mentions(lines)
        stated = Counter(m.as_month for m in mentions if m.as_month and not m.is_print_date)
        years, months = lone_parts([m for m in mentions if not m.is_print_date])
        if not stated and len(years) == len(months) == 1:  # each on a line of its own
            stated[date(min(years), min(months), 1)] += 1
        self.named = _month_in_name(name)
        self.month = self.named if self.named in stated or not stated else None
        for month, count in stated.most_common(1):
            self.month = month if count > _MAJORITY * (stated.total() - count) else self.month
        # A report printed before its month ended was counted no later than that.
        self.days = last_days(m for m in mentions if m.says_printed or not stated)
        self.days |= last_days(m for m in mentions if not m.is_print_date)
        printed = (m.whole_date or m.as_month for m in mentions if m.is_print_date)
        self.printed_on = max(filter(None, printed), default=None)


class TableDates:
    """What the text around a table says. `labelled` has its labels' years and months."""

    def __init__(
        self, scope: Scope, report: ReportDates, labelled: Sequence[tuple[int | None, int | None]]
    ) -> None:
        self._given = scope.ruling.month  # by a person, which outranks all the text
        if not self._given and any(MAYBE_QUARTER.search(fold(w.text)) for w in scope.title):
            raise InDoubt(
                Cause.MONTH, say("its title may name a quarter or a half-year, or a month")
            )
        self._report = report
        self._is_at_years_end = any(_YEARS_END.search(fold(line.text)) for line in scope.title)
        self._title = _counted(mention for line in scope.title for mention in line.dates)
        self._notes = _counted(
            _mentions(n for n in scope.general_notes() if _DATES_THE_FIGURES.match(fold(n)))
        )
        self._layers = [
            self._title,
            *(_counted(line.dates) for line in (*scope.wider, *scope.around)),
        ]
        lone = (lone_parts(_counted(line.dates))[0] for line in scope.lines)
        is_dated = any(mention.year for mention in self._title) and not lone_parts(self._title)[0]
        self._lone_years = [] if is_dated else sorted(next(filter(None, lone), ()))
        self._years = [year for year, _ in labelled if year]
        self._months = list(dict.fromkeys(month for _, month in labelled if month))
        self._years_with_months = {year for year, month in labelled if year and month}
        self.month = None if self._years or self._months else self._given or self._month_of_table()
        if not self._given and Cause.MONTH not in scope.ruling.waived:
            self._require_labels_fit()

    @property
    def days(self) -> dict[date, date]:
        """The day of each month's count, from the nearest text that gives one."""
        days = dict(self._report.days)
        for mentions in reversed([self._title, self._notes, *self._layers[1:]]):
            days |= last_days(mentions)
        return days

    def month_of(self, year: int | None, month: int | None) -> date | None:
        """Of a cell whose labels have these. None for a total or a mean over several."""
        if self.month or (year and month):
            return self.month or date(year or 0, month or 0, 1)
        if month and self._years:
            raise InDoubt(Cause.MONTH, say("some of its months have no year"))
        if month:
            return date(self._year_of(month), month, 1)
        months = self._nearest("month", self._layers[:1]) or self._stated_close()
        months = [self._given.month] if self._given else months
        is_a_close = len(months) == 1 and len(self._years_with_months) == 1  # but for the last year
        if not year or year in self._years_with_months or (self._months and not is_a_close):
            return None
        if len(months) != 1:
            raise InDoubt(
                Cause.MONTH, say("its figures are yearly, and it does not say of which month")
            )
        return date(year, months[0], 1)

    def _month_of_table(self) -> date:
        title, in_notes = _whole(self._title), _whole(self._notes)
        years, months = self._nearest("year"), self._nearest("month")
        nearest = next(filter(None, map(_whole, self._layers)), [])
        if len(title) > 1 or (len(in_notes) == len(title) == 1 and title != in_notes):
            listed = joined(
                (say("{month:%Y-%m}", month=month) for month in dict.fromkeys(title + in_notes)),
                say(" and "),
            )
            raise _contradiction(listed)
        in_parts = [date(years[0], months[0], 1)] if len(years) == len(months) == 1 else []
        choices = title, in_notes, in_parts, nearest, [self._report.month]
        month = next((found[0] for found in choices if len(found) == 1), None)
        if month is None:
            why = say("nothing says which month it is of")
            raise InDoubt(Cause.MONTH, why)
        lone_years, lone_months = lone_parts(self._title)
        lone_months |= lone_parts(self._notes)[1]
        is_other_year = lone_years and month.year not in lone_years
        if is_other_year or (lone_months and month.month not in lone_months):
            raise _contradiction(say("not all fit {month:%Y-%m}", month=month))
        return month

    def _require_labels_fit(self) -> None:
        """Excel takes `ene-17` for 17 January of the year in which it is typed."""
        titled = [mention.year for mention in self._title if mention.year]
        years = self._years
        if titled and years and (min(years) > max(titled) or max(years) < min(titled) - 1):
            raise _contradiction(
                say("{titled} in its title, {year} in its labels", titled=titled[0], year=years[0])
            )

    def _nearest(self, part: str, layers: list[list[Mention]] | None = None) -> list[int]:
        """The years or months of the nearest text that names any."""
        found = (
            [getattr(m, part) for m in layer if getattr(m, part)]
            for layer in layers or self._layers
        )
        return list(dict.fromkeys(next(filter(None, found), [])))

    def _stated_close(self) -> list[int]:
        """As in the note `Datos a 31 de diciembre de cada año`."""
        return sorted(lone_parts(self._notes)[1]) or [12] * self._is_at_years_end

    def _year_of(self, month: int) -> int:
        report, order = self._given or self._report.month, self._months
        years = self._lone_years or self._nearest("year") or ([report.year] if report else [])
        years = [self._given.year] if self._given else years
        is_in_order = order in (sorted(order), sorted(order, reverse=True))
        if len(years) == 1 and is_in_order and order != [12, 1]:
            return years[0]
        if report and years == [report.year] and order[-1] == report.month:
            return years[0] - (month > order[-1])  # the last twelve months
        if len(years) == 2 and years[1] == years[0] + 1 and order != sorted(order):
            return years[1] if month < order[0] else years[0]
        raise InDoubt(Cause.MONTH, say("nothing says which year its months are in"))


def _contradiction(dates: str) -> InDoubt:
    return InDoubt(Cause.MONTH, say("its dates contradict each other: {dates}", dates=dates))


def _mentions(lines: Iterable[str]) -> list[Mention]:
    return [mention for line in lines for mention in find_dates(line)[0]]


def _counted(mentions: Iterable[Mention]) -> list[Mention]:
    return [mention for mention in mentions if not mention.is_print_date]


def _whole(mentions: list[Mention]) -> list[date]:
    return list(dict.fromkeys(mention.as_month for mention in mentions if mention.as_month))


def _month_in_name(name: str) -> date | None:
    """A last resort, and a witness. A name with an early day in it gives the date of a download."""
    name = PurePosixPath(name).name.replace("+", " ")
    mentions = () if MAYBE_QUARTER.search(fold(name)) else find_dates(name)[0]
    closes = (m for m in mentions if not m.day or m.day >= FIRST_CLOSING_DAY)
    months = {mention.as_month for mention in closes} - {None}
    return months.pop() if len(months) == 1 else None
