"""Settles what a table is about, and its month, from the nearest text that says so."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from prisonpop_etl.reading.dates import Mention, last_days, lone_parts
from prisonpop_etl.reading.result import Refused, Skipped
from prisonpop_etl.reading.tables.titles import Title, read_title
from prisonpop_etl.reading.text import fold
from prisonpop_etl.reading.vocabulary import Vocabulary

_NARROWS = re.compile(r"correspond|se refiere|solo|unicamente|cifras de|datos de")
_WIDENS = re.compile(r"inclu[yi]|comprend")


@dataclass
class Context:
    """`specific` titles may fix a dimension; `general` ones only the population and the date."""

    specific: list[Title]
    general: list[Title]
    notes: list[str]
    vocabulary: Vocabulary
    is_untitled: bool = False  # in a PDF, where its title may have been lost among other text
    headings: Sequence[Title] = ()  # of its sheet, page or section, and perhaps meant for it too

    def check_subject(self, has_populations: bool = True, has_shares: bool = True) -> None:
        """Raises if the table is not counts of the people held inside INPEC's establishments."""
        for title in self.specific:
            if "other_subject" in title.flags:
                raise Skipped(f"it is about {title.flags['other_subject']!r}")
        if (
            self.is_untitled
            and self.fixed_values().keys() - {"measure"}
            and not self.names_other_population
        ):
            raise Refused("it has no title, and that of the table before may not be meant for it")
        population = self._population_title()
        named = population.values["population"] if population else set()
        if population and not has_populations and ("other" in named or "intramural" not in named):
            raise Skipped(f"it counts another population ({population.other_population!r})")
        notes = [(note, read_title((note,), self.vocabulary)) for note in self.notes]
        for title in [*self.specific, *(title for _, title in notes)]:
            if "scaled" in title.flags:
                raise Refused(f"its figures are rounded ({title.flags['scaled']!r}), not counts")
            if "not_observed" in title.flags:
                raise Refused(
                    f"it has figures that were not counted ({title.flags['not_observed']!r})"
                )
        for note, title in notes if not has_populations else ():
            is_named = "other" in title.values.get("population", ())
            narrows, widens = _NARROWS.search(fold(note)), _WIDENS.search(fold(note))
            if (is_named and (not named or narrows or widens)) or (
                "other_subject" in title.flags and narrows
            ):
                raise Refused(f"a note says that it counts another population: {note[:120]!r}")
        relative = next((t.flags["relative"] for t in self.specific if "relative" in t.flags), None)
        if relative and not has_shares:
            raise Skipped(f"its figures are not counts ({relative!r})")

    def fixed_values(self) -> dict[str, Any]:
        """Each dimension of which the nearest title that mentions it names just one value."""
        fixed: dict[str, Any] = {}
        for title in reversed(self.specific):
            for dimension, values in title.values.items():
                fixed[dimension] = next(iter(values)) if len(values) == 1 else None
        return {
            dimension: value
            for dimension, value in fixed.items()
            if value and dimension != "population"
        }

    def month(self) -> date | None:
        months = [_months(title.dates) for title in (*self.specific, *self.general)]
        nearest = next(filter(None, months), [])
        in_notes = _months(self._notes_on_source().dates)
        cited = nearest or in_notes
        if len(cited) > 1 or (len(in_notes) == 1 and cited != in_notes):
            listed = " and ".join(f"{month:%Y-%m}" for month in dict.fromkeys(nearest + in_notes))
            raise Refused(f"its dates contradict each other: {listed}")
        years, months_alone = self.partial_dates()
        if not cited and len(years) == len(months_alone) == 1:  # as with a sheet for each month
            return date(years[0], months_alone[0], 1)
        return cited[0] if cited else None

    def days_counted(self) -> dict[date, date]:
        """The day of each month's count, from the nearest title or note that gives one."""
        titles = *self.specific, self._notes_on_source(), *self.general
        return {
            month: day
            for title in reversed(titles)
            for month, day in last_days(m for m in title.dates if not m.is_print_date).items()
        }

    def partial_dates(self) -> tuple[list[int], list[int]]:
        """The years, and the months of the year, that the nearest titles mention."""
        titles = [
            [m for m in t.dates if not m.is_print_date] for t in (*self.specific, *self.general)
        ]
        alone = (
            [m.year for m in dates if m.year and not m.month]
            for dates in titles[: len(self.specific)]
        )
        years = next(filter(None, (*alone, *([m.year for m in d if m.year] for d in titles))), [])
        months = next(filter(None, ([m.month for m in dates if m.month] for dates in titles)), [])
        return list(dict.fromkeys(years)), list(dict.fromkeys(months))

    def require_month_fits(self, month: date) -> None:
        """A year or a month's name that stands alone must agree with it."""
        sources = (note for note in self.notes if "correspond" in fold(note))
        titles = self.specific[0], read_title(tuple(sources), self.vocabulary)
        years, months = lone_parts([m for t in titles for m in t.dates if not m.is_print_date])
        if (years and month.year not in years) or (months and month.month not in months):
            raise Refused(f"its dates contradict each other: not all of them fit {month:%Y-%m}")

    @property
    def says_intramural(self) -> bool:
        return any("intramural" in title.values.get("population", ()) for title in self.specific)

    @property
    def names_other_population(self) -> bool:
        title = self._population_title()
        return title is not None and title.values["population"] != {"intramural"}

    @property
    def mentions_third_status(self) -> bool:
        return any("actualizacion" in fold(note) for note in self.notes)

    def _notes_on_source(self) -> Title:
        notes = tuple(note for note in self.notes if re.match(r"fuente|.*corte", fold(note)))
        return read_title(notes, self.vocabulary)

    def _population_title(self) -> Title | None:
        specific = [title for title in self.specific if "population" in title.values]
        general = [t for t in self.general if t.values.get("population") == {"other"}]
        return next(iter(specific + general), None)


def _months(mentions: list[Mention]) -> list[date]:
    months = [m.as_month for m in mentions if m.as_month and not m.is_print_date]
    return list(dict.fromkeys(months))
