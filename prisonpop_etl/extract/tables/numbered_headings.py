"""Tells a line of numbers that are headings, such as years or codes, from a row of figures."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise
from statistics import median

from prisonpop_etl.extract.cells import Kind, classify, is_year
from prisonpop_etl.extract.page import Phrase, box_of

Block = list[list[Phrase]]  # its figures, line by line
_LINES_COMPARED = 12
_LONGEST_STEP_IN_YEARS = 10
_KINDS_OF_STEP = 4  # as in decades, then five years, then each year twice
_ALIKE = 8  # times; a number this near some count under it may be a count too, and no year
_SMOOTH = 0.05  # of a count, from one month to the next
_BLANK_LINE = 2.0  # ems of white
_LONGEST_STEP_IN_CODES = 20  # within a region
_MOSTLY = 0.7  # of the steps; the others are where a run starts over


def without_headings(lines: list[tuple[list[Phrase], list[Phrase]]]) -> Iterator[Block]:
    """Of each line, it is given the block's figures and all that stands on it."""
    block = [figures for figures, _ in lines]
    left, _, right, _ = box_of(phrase for line in block for phrase in line)
    part: Block = []
    for n, (line, whole) in enumerate(lines):
        below = block[n + 1 : n + 1 + _LINES_COMPARED]
        is_first = not part or line[0].top - part[-1][0].bottom > _BLANK_LINE * line[0].size
        has_label = any(not p.is_figure and p.right <= line[0].left for p in whole)
        words = sum(not p.is_figure and left <= p.x <= right for p in whole)
        is_worded = below and max(2 - is_first, len(line)) <= words and len(line) < len(below[0])
        has_label |= bool(part) and not below and len(line) == 1  # or it wraps around this line
        stands_out = not has_label or bool(below and line[0].is_bold > below[0][0].is_bold)
        others = below or part[-_LINES_COMPARED:]
        may_head = is_first or (len(line) > 1 and bool(below) and is_year(line[0].value))
        is_series = (
            may_head and not stands_out and (_is_smooth(below[0]) if below else _creeps(line))
        )
        # Years that are far apart, each over many columns, fall into different blocks.
        years = [p for p in whole if is_year(p.value)] if is_first and len(line) == 1 else line
        are_years = may_head and _are_years(
            years if line[0] in years else line, others, is_first, stands_out, is_series
        )
        are_marks = is_first and all(re.fullmatch(r"\(\d\d?\)", phrase.text) for phrase in line)
        is_scale = (
            is_first and stands_out and bool(below) and _rises(line) and not _rises(below[-1])
        )
        are_keys = is_first and _count_upwards(line, stands_out, is_series)
        if is_worded or are_years or are_marks or is_scale or are_keys:
            yield from [part] if part else ()
            part = []
        else:
            part.append(line)
    yield from [part] if part else ()


def _counts(line: list[Phrase]) -> list[int]:
    found = (classify(phrase.text.strip("()[]")) for phrase in line)
    return [number for kind, number in found if kind is Kind.COUNT]


def _is_smooth(line: list[Phrase]) -> bool:
    """As a series is from month to month. Such a row may climb in small steps, as headings do."""
    counts = _counts(line)
    return 2 * sum(abs(b - a) <= _SMOOTH * a for a, b in pairwise(counts)) > len(counts) > 2


def _rises(line: list[Phrase]) -> bool:
    """In round steps, as doses or rates do that head their columns."""
    digits = [re.sub(r"[,%]", "", phrase.text) for phrase in line]
    values = [float(text) for text in digits if re.fullmatch(r"\d+(?:\.\d+)?", text)]
    are_round = all(re.fullmatch(r"\d{0,2}5?", text.replace(".", "").strip("0")) for text in digits)
    return are_round and len(values) == len(line) > 2 and values == sorted(set(values))


def _creeps(line: list[Phrase]) -> bool:
    counts = _counts(line)
    small_steps = sum(abs(b - a) <= 1 for a, b in pairwise(counts))
    return not is_year(line[0].value) and 2 * small_steps > len(counts)


def _are_years(
    line: list[Phrase], others: Block, is_first: bool, stands_out: bool, is_series: bool
) -> bool:
    if not all(is_year(phrase.value) for phrase in line):
        return False
    years = [classify(phrase.value)[1] for phrase in line]
    steps = [abs(b - a) for a, b in pairwise(years)]
    in_column = [p for row in others for p in row if p.overlap(line[0].left, line[0].right) > 0]
    if 2 * sum(is_year(phrase.value) for phrase in in_column) > len(in_column):
        return steps.count(1) > 1 and not is_series  # a column of years, or of counts like them
    is_unlike = bool(in_column) and not any(
        1 / _ALIKE < n / years[0] < _ALIKE for n in _counts(in_column)
    )
    if len(years) == 1:
        return stands_out or is_unlike
    may_skip = stands_out or is_unlike or (len(years) > 2 and not is_series)
    if not may_skip or not (is_first or stands_out):
        return set(steps) - {0} == {1}
    return (
        median(steps) <= _LONGEST_STEP_IN_YEARS
        and len(set(steps)) <= _KINDS_OF_STEP
        and (stands_out or any(steps))
    )


def _count_upwards(line: list[Phrase], stands_out: bool, is_series: bool) -> bool:
    """From one, in hundreds, or like codes, which have three digits and climb in small steps."""
    counts = _counts(line)
    numbers = [number for number, _ in groupby(counts)]
    steps = [b - a for a, b in pairwise(numbers)]
    if len(counts) < len(line) or len(numbers) < (2 if stands_out else 3):
        return False
    if all(number % 100 == 0 < number for number in numbers):
        return steps.count(100) >= _MOSTLY * len(steps)
    if min(numbers) >= 100 and median(numbers) < 1000:
        small = sum(0 < step < _LONGEST_STEP_IN_CODES for step in steps)
        climbing = sum(step > 0 for step in steps)
        return climbing > _MOSTLY * len(steps) and 2 * small > len(steps) and not is_series
    is_unbroken = steps.count(1) == len(counts) - 1 > 2
    may_count = min(numbers) <= 1 or ((stands_out or is_unbroken) and not is_series)
    return len(numbers) > 2 and may_count and steps.count(1) >= _MOSTLY * len(steps)
