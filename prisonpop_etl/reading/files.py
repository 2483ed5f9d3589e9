"""Reads one file of any supported kind. Bad input gives a refusal, never an exception."""

import re
from pathlib import Path

from prisonpop_etl.reading.dane import is_dane_sheet, read_dane
from prisonpop_etl.reading.formats.detect import document_of, is_pdf
from prisonpop_etl.reading.formats.zipped import is_archive, unpack
from prisonpop_etl.reading.grid import Document
from prisonpop_etl.reading.indicators import read_indicators
from prisonpop_etl.reading.inpec_report import read_report
from prisonpop_etl.reading.limits import require_within
from prisonpop_etl.reading.observation_table import is_observation_table, read_observation_table
from prisonpop_etl.reading.result import Reading, Refused
from prisonpop_etl.reading.vocabulary import Vocabulary, tokens, vocabulary_in

_PAGES_TO_READ_AGAIN = 12


def read_file(content: bytes, name: str = "", vocabulary: Vocabulary | None = None) -> Reading:
    """One file that is not a ZIP of others. `name` matters only as a witness to the month."""
    vocabulary = vocabulary or vocabulary_in(None)
    try:
        require_within("bytes", len(content))
        document = document_of(content, vocabulary)
        reading = _read_document(document, name, vocabulary)
        if is_pdf(content):
            reading = _second_opinion(content, name, vocabulary, reading)
        reading.is_simulated = _says_simulated(document, vocabulary)
    except Refused as cause:
        return Reading.refused(str(cause))
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # the native parsers' panics are not Exceptions
        return Reading.refused(
            f"It is damaged, or the reader has a fault ({type(error).__name__}: {error})."
        )
    return reading


def read_members(
    content: bytes, name: str = "", vocabulary: Vocabulary | None = None
) -> dict[str, Reading]:
    """Of a ZIP, each member's reading by its path. Any other file's has an empty path."""
    if not is_archive(content):
        return {"": read_file(content, name, vocabulary)}
    try:
        members = unpack(content)
    except Refused as cause:
        return {"": Reading.refused(str(cause))}
    return {
        member.path: Reading.refused(member.fault)
        if member.fault
        else read_file(member.content, member.name, vocabulary)
        for member in members
    }


def read_path(path: Path, vocabulary: Vocabulary | None = None) -> dict[str, Reading]:
    try:
        require_within("bytes", path.stat().st_size)
        return read_members(path.read_bytes(), path.name, vocabulary)
    except OSError as error:
        return {"": Reading.refused(f"{error.strerror}.")}
    except Refused as cause:
        return {"": Reading.refused(str(cause))}


def _read_document(document: Document, name: str, vocabulary: Vocabulary) -> Reading:
    grids = [grid for grid in document.grids if grid.rows]
    if indicators := read_indicators(grids):
        return indicators
    if any(map(is_dane_sheet, grids)):
        return read_dane(grids)
    if len(grids) == 1 and is_observation_table(grids[0]):
        return read_observation_table(grids[0])
    return read_report(document, name, vocabulary)


def _second_opinion(content: bytes, name: str, vocabulary: Vocabulary, first: Reading) -> Reading:
    """Reads refused tables' pages again with pdfplumber, which is slow but goes by position."""
    from prisonpop_etl.reading.formats.pdf import pdf_document

    places = [table.place for table in first.tables if table.outcome == "refused"]
    pages = {int(match[1]) for place in places if (match := re.match(r"page (\d+)", place))}
    if not 0 < len(pages) <= _PAGES_TO_READ_AGAIN:
        return first
    second = read_report(pdf_document(content, vocabulary, careful_pages=pages), name, vocabulary)
    is_better = len(second.errors) < len(first.errors) and len(second.observations) > len(
        first.observations
    )
    return second if is_better else first


def _says_simulated(document: Document, vocabulary: Vocabulary) -> bool:
    rows = (row for grid in document.grids for row in (*grid.rows[:15], *grid.rows[-8:]))
    texts = {cell for row in rows for cell in row if isinstance(cell, str) and len(cell) > 8}
    senses = (
        sense
        for text in (*document.front_matter, *texts)
        for _, sense in vocabulary.senses(tokens(text))
    )
    return ("flags", "simulated") in senses
