"""Reads one file of any supported kind. Bad input gives a refusal, never an exception."""

import gc
import hashlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from prisonpop_etl.domain.errors import Refused
from prisonpop_etl.domain.questions import Answer, Rulings
from prisonpop_etl.domain.texts import say, term, text_of
from prisonpop_etl.extract.documents import Document, document_of, refusing_faults
from prisonpop_etl.extract.formats.zipped import is_archive, unpack
from prisonpop_etl.extract.limits import require_within
from prisonpop_etl.reading.dane import is_dane_sheet, read_dane
from prisonpop_etl.reading.indicators import read_indicators
from prisonpop_etl.reading.observation_table import is_observation_table, read_observation_table
from prisonpop_etl.reading.report_file import read_report
from prisonpop_etl.reading.result import Reading
from prisonpop_etl.reading.rulings import rulings_for
from prisonpop_etl.reading.vocabulary import Vocabulary, vocabulary_in
from prisonpop_etl.storage.system_files import default_system

_ROWS_AT_EACH_END = 15  # where a sheet has its titles and notes


def read_file(
    content: bytes,
    name: str = "",
    vocabulary: Vocabulary | None = None,
    rulings: Rulings | None = None,
    with_further: bool = True,
) -> Reading:
    """One file that is not a ZIP of others. `name` matters only as a witness to the month."""
    vocabulary = vocabulary or vocabulary_in(None, default_system())
    try:
        with refusing_faults(), no_collecting():
            return read_document(
                document_of(content), name, vocabulary, rulings or {}, with_further
            )
    except Refused as cause:
        return Reading.refused(text_of(cause))


def read_members(
    content: bytes,
    name: str = "",
    vocabulary: Vocabulary | None = None,
    answers: Sequence[Answer] = (),
    with_further: bool = True,
) -> dict[str, Reading]:
    """Of a ZIP, each member's reading by its path. Any other file's has an empty path."""

    def read(content: bytes, name: str) -> Reading:
        reading = read_file(content, name, vocabulary, {}, with_further)
        rulings = rulings_for(hashlib.sha256(content).hexdigest(), reading, answers)
        return read_file(content, name, vocabulary, rulings, with_further) if rulings else reading

    if not is_archive(content):
        return {"": read(content, name)}
    try:
        members = unpack(content)
    except Refused as cause:
        return {"": Reading.refused(text_of(cause))}
    return {
        member.path: Reading.refused(member.fault)
        if member.fault
        else read(member.content, member.name)
        for member in members
    }


def read_path(
    path: Path,
    vocabulary: Vocabulary | None = None,
    answers: Sequence[Answer] = (),
    with_further: bool = True,
) -> dict[str, Reading]:
    try:
        require_within("bytes", path.stat().st_size)
        return read_members(path.read_bytes(), path.name, vocabulary, answers, with_further)
    except OSError as error:
        return {"": Reading.refused(say("{cause}.", cause=term(error.strerror)))}
    except Refused as cause:
        return {"": Reading.refused(text_of(cause))}


@contextmanager
def no_collecting() -> Iterator[None]:
    """Nearly all that reading makes is in use until its end, so a search for garbage is wasted."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def read_document(
    document: Document, name: str, vocabulary: Vocabulary, rulings: Rulings, with_further: bool
) -> Reading:
    grids = [grid for grid in document.grids if grid.rows]
    system = vocabulary.system
    if indicators := read_indicators(grids, system):
        reading = indicators
    elif any(map(is_dane_sheet, grids)):
        if "dane" not in system.sources:
            raise Refused(
                say(
                    "It is a workbook of DANE's, which is not a source of {country}.",
                    country=system.country,
                )
            )
        reading = read_dane(grids)
    elif len(grids) == 1 and is_observation_table(grids[0]):
        reading = read_observation_table(grids[0], system)
    else:
        reading = read_report(document, name, vocabulary, rulings, with_further)
    reading.is_simulated = _says_simulated(document, vocabulary)
    return reading


def _says_simulated(document: Document, vocabulary: Vocabulary) -> bool:
    texts = {phrase.text for page in document.pdf_pages[:2] for phrase in page.phrases}
    texts.update(text for page in document.pdf_pages for text in page.margins)
    for grid in document.grids:
        texts.update(grid.margins)
        rows = *grid.rows[:_ROWS_AT_EACH_END], *grid.rows[-_ROWS_AT_EACH_END:]
        texts.update(cell for row in rows for cell in row if isinstance(cell, str))
    return any(vocabulary.has_sense(text, ("flags", "simulated")) for text in texts)
