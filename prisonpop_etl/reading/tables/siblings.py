"""Labels that mean something only beside the others of their side: the columns, or the rows."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from prisonpop_etl.extract.conventions import MARKED
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.dates import MAYBE_QUARTER, find_dates
from prisonpop_etl.reading.meaning import Meaning


class Labelled(Protocol):
    """A column or a row."""

    meaning: Meaning

    @property
    def text(self) -> str: ...


def settle_among(side: Sequence[Labelled], notes: list[str]) -> None:
    _tell_twins_by_gender(side)
    _tell_places_from_spare_ones(side)
    _add_footnoted_months(side, notes)
    _doubt_quarters(side)


def _tell_twins_by_gender(side: Sequence[Labelled]) -> None:
    """Where nothing else gives a sex, `Internos` beside `Internas` does."""
    if any("sex" in label.meaning.values for label in side):
        return
    by_text = {fold(label.text): label for label in side}
    for text, women in by_text.items():
        men = by_text.get(re.sub(r"(?<=ad|rn|us|es)as\b", "os", text), women)
        if men is not women:
            women.meaning = women.meaning.within(Meaning({"sex": "female"}))
            men.meaning = men.meaning.within(Meaning({"sex": "male"}))


def _tell_places_from_spare_ones(side: Sequence[Labelled]) -> None:
    """`Cupos disponibles` is all of them where overcrowding is printed and no other capacity is."""
    spare = [label for label in side if "disponible" in fold(label.text)]
    others = [label.meaning for label in side if label not in spare]
    has_capacity = any(m.values.get("measure") == "capacity" and not m.flags for m in others)
    for label in spare if any("computed" in m.flags for m in others) and not has_capacity else ():
        values, flags = label.meaning.values | {"measure": "capacity"}, label.meaning.flags
        label.meaning = replace(label.meaning, values=values, flags=flags - {"computed"})


def _doubt_quarters(side: Sequence[Labelled]) -> None:
    dated = [label for label in side if "month" in label.meaning.values]
    if all(MAYBE_QUARTER.search(fold(label.text)) for label in dated):
        for label in dated:
            label.meaning = replace(label.meaning, unknown=("month or quarter",), clashes=True)


def _add_footnoted_months(side: Sequence[Labelled], notes: list[str]) -> None:
    """In a yearly table, `2020*` over the note `* A 31 de mayo` is not of the others' month."""
    marked = (note for note in notes if MARKED.match(fold(note)))
    months = {m.month for note in marked for m in find_dates(note)[0] if m.month}
    if len(months) == 1 and all("month" not in label.meaning.values for label in side):
        for label in side:
            if "year" in label.meaning.values and "*" in fold(label.text):
                label.meaning = label.meaning.within(Meaning({"month": min(months)}))
