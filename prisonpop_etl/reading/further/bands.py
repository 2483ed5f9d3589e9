"""Bands of duration, however they are worded, as months."""

import re
from collections.abc import Iterable

from prisonpop_etl.extract.text import fold

Band = tuple[int, int | None]  # both ends included; an open band has no last
_NUMBER = r"(\d{1,3}) ?(mes(?:es)?|anos?)?"
_CLOSED = re.compile(
    rf"(?:(?:mas )?de |entre )?{_NUMBER} ?(?:a|al|y|(?:y )?hasta|-) ?(menos de )?{_NUMBER}"
)
_FROM = re.compile(rf"(?:de )?{_NUMBER} ?(?:\+|[yo] mas|en adelante)(?: (mes(?:es)?|anos))?")
_OVER = re.compile(rf"(>=|≥|>|\+|mas de|mayor(?:es)? (?:a|de|que)|superior a) ?{_NUMBER}")
_UNDER = re.compile(rf"(<=|≤|<|menos de|menor(?:es)? (?:a|de|que)|inferior a|hasta) ?{_NUMBER}")


def bands_of(labels: Iterable[str], months_a_unit: int) -> dict[str, Band]:
    """Of those that are one. Each starts where the last ends, as `Más de 36` after `31 a 35`."""
    printed = {label: band for label in labels if (band := _band(fold(label), months_a_unit))}
    if any(last and fold(label).startswith("mas de") for label, (_, last, _) in printed.items()):
        # `Más de 2 y hasta 5 años` ends as five years do, and `3 a 5 años` just before six.
        printed = {label: (a, b and b + 1 - unit, unit) for label, (a, b, unit) in printed.items()}
    bands: dict[str, Band] = {}
    next_first = 0
    for label, (first, last, unit) in sorted(printed.items(), key=lambda item: item[1][0]):
        same = (bands[other] for other in bands if printed[other] == printed[label])
        first = next_first if abs(first - next_first) < unit + 1 else first
        bands[label] = next(same, (first, last))
        next_first = (last or 0) + 1
    return bands


def are_contiguous(bands: Iterable[Band]) -> bool:
    in_order = sorted(set(bands), key=lambda band: band[0])
    starts = [0, *(last + 1 for _, last in in_order if last is not None)]
    return len(in_order) > 1 and [first for first, _ in in_order] == starts[: len(in_order)]


def _band(text: str, usual: int) -> tuple[int, int | None, int] | None:
    """With the months in the unit of its first end."""

    def unit(*words: str | None) -> int:
        named = next(filter(None, words), None)
        return usual if named is None else 12 if named.startswith("a") else 1

    text = re.sub(r"\bun\b", "1", text).replace("\u2013", "-").strip(" .*")
    if match := _CLOSED.fullmatch(text):
        low, high = unit(match[2], match[5]), unit(match[5], match[2])
        first, last = int(match[1]) * low, (int(match[4]) + (not match[3])) * high - 1
        return (first, last, low) if first <= last else None
    if match := _FROM.fullmatch(text):
        return int(match[1]) * unit(match[2], match[3]), None, unit(match[2], match[3])
    if match := _OVER.fullmatch(text):
        return (
            (int(match[2]) + (match[1] not in (">=", "≥"))) * unit(match[3]),
            None,
            unit(match[3]),
        )
    if match := _UNDER.fullmatch(text):
        return (
            0,
            (int(match[2]) + (match[1] in ("hasta", "<=", "≤"))) * unit(match[3]) - 1,
            unit(match[3]),
        )
    return None
