"""Which of a file's tables each answer is about."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from prisonpop_etl.domain.questions import Answer, Cause, Layout, Ruling, Rulings
from prisonpop_etl.extract.text import fold
from prisonpop_etl.reading.result import Accepted, Doubt, Reading, Sketch
from prisonpop_etl.reading.vocabulary import tokens


def as_read_today(answers: Iterable[Answer], readings: Mapping[str, Reading]) -> list[Answer]:
    """Each with the layout that its own table has now, which a new reader may word otherwise.

    `readings` are by checksum, and were made without any answer.
    """
    renewed = []
    for answer in answers:
        reading = readings.get(answer.sha256)
        if reading and (number := _own_table(answer, reading)):
            answer = replace(answer, table=number, layout=reading.sketches[number - 1].layout)
        renewed.append(answer)
    return renewed


def rulings_for(sha256: str, reading: Reading, answers: Sequence[Answer]) -> Rulings:
    """`reading` was made without any answer. A later answer prevails over an earlier one."""
    rulings: Rulings = defaultdict(Ruling)
    dated: set[int] = set()  # in an answer of their own, which outranks one about a neighbour
    for answer in answers:
        own = _own_table(answer, reading) if answer.sha256 == sha256 else None
        taught = set(_tables_to_teach(answer, reading, own) if answer.labels else ())
        judged = set(_tables_judged(answer, reading, own) if answer.verdict else ())
        moved = set(_dated_alike(reading, own)) - dated | {own} if own and answer.month else set()
        dated |= moved & {own or 0}
        for number in taught | judged | moved | ({own} if own and answer.cells else set()):
            ruling = rulings[number]
            ruling.answers.append(answer.id)
            ruling.labels |= answer.labels if number in taught else {}
            ruling.month = answer.month if number in moved else ruling.month
            ruling.cells |= {mend.location: mend for mend in answer.cells if number == own}
            if number in judged or number == own or (number in taught and answer.reach == "layout"):
                ruling.is_rejected = answer.verdict == "reject"
            if number in judged:
                ruling.waived = _waived(answer, ruling.waived)
    return dict(sorted(rulings.items()))


def _waived(answer: Answer, earlier: tuple[Cause, ...]) -> tuple[Cause, ...]:
    """Only what was asked. Whoever names a table's labels and accepts it also vouches for it."""
    also = [Cause.WHOSE] if answer.cause is Cause.LABELS else []
    return tuple(sorted({*earlier, answer.cause, *also})) if answer.verdict == "accept" else ()


def _own_table(answer: Answer, reading: Reading) -> int | None:
    """The one that it was asked about, though its place or its wording may have shifted."""

    def likeness(number: int) -> tuple[bool, bool, bool]:
        layout = reading.sketches[number - 1].layout
        is_there = reading.tables[number - 1].place == answer.place
        is_same = layout.is_like(answer.layout)
        return (
            is_same or (is_there and _is_close(layout, answer.layout)),
            is_there,
            number == answer.table,
        )

    best = max(range(1, len(reading.sketches) + 1), key=likeness, default=None)
    return best if best and likeness(best)[0] else None


def _is_close(one: Layout, other: Layout) -> bool:
    mine, theirs = (set(" ".join((x.title, *x.headings)).split()) for x in (one, other))
    return 2 * len(mine & theirs) > len(mine | theirs)


def _tables_to_teach(answer: Answer, reading: Reading, own: int | None) -> Iterator[int]:
    for number, sketch in enumerate(reading.sketches, start=1):
        is_alike = sketch.layout.is_like(answer.layout) and (own or answer.reach != "file")
        has_words = answer.reach == "everywhere" and _has_any(sketch, answer.labels)
        if is_alike or has_words:
            yield number


def _has_any(sketch: Sketch, labels: Iterable[str]) -> bool:
    layout = sketch.layout
    texts = layout.title, *layout.headings, *layout.doubts, *sketch.unknown, *sketch.unmapped
    words = set(tokens(" ".join(texts)))
    return any(words.issuperset(tokens(label)) for label in labels)


def _tables_judged(answer: Answer, reading: Reading, own: int | None) -> Iterator[int]:
    if answer.cause.is_of_history:
        return
    asked = reading.tables[own - 1] if own else None
    for number, (table, sketch) in enumerate(zip(reading.tables, reading.sketches, strict=True), 1):
        # Several tables of a file may be one question: its pictures, or all that lack a month.
        is_same_doubt = (
            isinstance(table, Doubt) and isinstance(asked, Doubt) and table.why == asked.why
        )
        is_shared = is_same_doubt and answer.cause in (Cause.MONTH, Cause.NO_TEXT)
        reaches = answer.cause.is_of_layout and answer.reach != "file"
        if answer.verdict == "reject" and answer.was_asked_for:  # a sound table stays
            reaches &= not isinstance(table, Accepted) or bool(table.gaps)
        if number == own or is_shared or (reaches and _is_same_question(answer, sketch)):
            yield number


def _is_same_question(answer: Answer, sketch: Sketch) -> bool:
    """A table with a new doubt is not accepted unseen, nor one without the old ones rejected."""
    asked, found = set(answer.layout.doubts), set(sketch.layout.doubts)
    if not sketch.layout.is_like(answer.layout):
        return False
    known = set(map(fold, answer.unknown))
    if answer.verdict == "accept" and answer.cause is Cause.OFFENCE:
        return known.issuperset(sketch.unmapped)
    if answer.verdict == "accept":
        return found <= asked
    labels = map(fold, (*sketch.unknown, *sketch.unmapped))
    return found >= asked and (not known or not known.isdisjoint(labels))


def _dated_alike(reading: Reading, own: int) -> Iterator[int]:
    asked = reading.sketches[own - 1]
    for number, sketch in enumerate(reading.sketches, start=1):
        if (sketch.month, sketch.has_dated_labels) == (asked.month, asked.has_dated_labels):
            yield number
