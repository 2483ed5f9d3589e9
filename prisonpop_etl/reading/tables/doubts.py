"""Why a table may not be of everyone held. Such a table is read only if another confirms it."""

import re
from collections.abc import Iterator, Set
from itertools import chain

from prisonpop_etl.reading.meaning import meaning_of
from prisonpop_etl.reading.tables.context import Context
from prisonpop_etl.reading.tables.titles import read_title
from prisonpop_etl.reading.text import fold

_ONLY = re.compile(r"\b(?:solo|solamente|unicamente|exclusivamente|universo|muestra de)\b")
_DEFINES = re.compile(
    r"\b(?:corresponden?|se refieren?|cifras del?|datos de|fuente)\b|^\W*personas"
)
_EXCLUDES = re.compile(r"\b(?:no (?:se )?incluyen?|excluyen?|sin incluir)\b(.*)")
_NARROWING = {"sex", "legal_status", "region", "age"}


def doubt_about(context: Context, in_labels: Set[str]) -> str:
    """Empty if there is none. `in_labels` has the dimensions that the table's labels name."""
    said = in_labels | context.fixed_values().keys()
    doubts = chain(
        _from_titles(context, in_labels), _from_around(context, said), _from_notes(context, said)
    )
    return next(doubts, "")


def _from_titles(context: Context, in_labels: Set[str]) -> Iterator[str]:
    own = context.specific[0]
    if context.is_untitled:
        yield "it has no title"
    if words := " ".join(word for title in context.specific for word in title.qualifiers):
        yield f"its title may narrow it to some of the people held ({words!r})"
    if 1 < len(own.values.get("region", ())) < 6 and not in_labels & {"region", "establishment"}:
        yield "its title names several regions"
    if "earlier" in own.flags and not in_labels & {"year", "month"}:
        yield f"it may be of an earlier month ({own.flags['earlier']!r})"
    said = in_labels | {dimension for title in context.specific for dimension in title.values}
    if "offence" in own.topics and "offence" not in said:
        yield "its title speaks of offences, and its labels name none"
    if own.unknown and not said & {"measure", "legal_status", "offence", "age"}:
        yield f"it may count something other than the people held ({' '.join(own.unknown)!r})"


def _from_around(context: Context, said: Set[str]) -> Iterator[str]:
    for heading in context.headings:
        fixed = heading.as_section()
        for dimension in fixed.values.keys() - said if fixed else ():
            yield f"a heading above may narrow it to {min(heading.values[dimension])}"
        if "other_subject" in heading.flags and not heading.unknown:
            yield f"it stands under a heading about {heading.flags['other_subject']!r}"


def _from_notes(context: Context, said: Set[str]) -> Iterator[str]:
    for note in context.notes:
        text, title = fold(note), read_title((note,), context.vocabulary)
        named = {d for d, values in title.values.items() if len(values) == 1} & _NARROWING - said
        if title.values.get("legal_status") == {"unclassified"}:
            named -= {"legal_status"}
        excluded = _EXCLUDES.search(text)
        left_out = meaning_of(excluded[1], context.vocabulary).values if excluded else {}
        leaves_out_group = "population" not in left_out and any(
            left_out.get(d, "unclassified") != "unclassified" for d in _NARROWING - said
        )
        is_only_some = _ONLY.search(text) and (
            named or not (title.values.get("population") or title.topics & said)
        )
        is_averaged = "promedio" in text and re.search(r"cifras|datos|valores", text)
        if leaves_out_group or is_only_some or is_averaged or (named and _DEFINES.search(text)):
            yield f"a note may narrow it or change what it counts ({note[:100]!r})"
