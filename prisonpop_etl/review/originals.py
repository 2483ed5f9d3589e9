"""An archived file, opened to be looked at and read again."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.errors import Refused, UserError
from prisonpop_etl.domain.questions import Answer
from prisonpop_etl.domain.texts import say, text_of
from prisonpop_etl.extract.documents import Document, document_of, refusing_faults
from prisonpop_etl.extract.formats.zipped import unpack
from prisonpop_etl.extract.scans import ocr
from prisonpop_etl.extract.tables.finder import find_tables
from prisonpop_etl.extract.tables.table import Table
from prisonpop_etl.reading.files import no_collecting, read_document
from prisonpop_etl.reading.result import Reading
from prisonpop_etl.reading.rulings import as_read_today, rulings_for
from prisonpop_etl.reading.vocabulary import vocabulary_of
from prisonpop_etl.review.agenda import records
from prisonpop_etl.sources.archive import Archive, DamagedFile, checksum_of
from prisonpop_etl.storage.disk import digest_of
from prisonpop_etl.storage.folder import WarehouseFolder

_KEPT_OPEN = 6  # files; a person goes back and forth between a few


class Original:
    def __init__(self, folder: WarehouseFolder, sha256: str, name: str, content: bytes) -> None:
        self.sha256, self.name, self.content, self._folder = sha256, name, content, folder
        self._readings: dict[object, Reading] = {}

    @cached_property
    def document(self) -> Document:
        try:
            with refusing_faults(), no_collecting(), ocr.remembering_in(self._folder.recognized):
                return document_of(self.content)
        except Refused as cause:
            raise UserError(say("{name}: {cause}", name=self.name, cause=cause)) from cause

    @cached_property
    def tables(self) -> list[Table]:
        """As printed, in the order of a reading's `tables`."""
        with no_collecting():
            return find_tables(self.document).tables if self.reading().tables else []

    def reading(self, answers: Sequence[Answer] = ()) -> Reading:
        unanswered = {self.sha256: self.reading()} if answers else {}
        renewed = as_read_today(answers, unanswered)
        rulings = rulings_for(self.sha256, unanswered[self.sha256], renewed) if answers else {}
        vocabulary = vocabulary_of(self._folder)
        if (key := (vocabulary, digest_of(rulings))) not in self._readings:
            try:
                with refusing_faults(), no_collecting():
                    self._readings[key] = read_document(
                        self.document, self.name, vocabulary, rulings, with_further=False
                    )
            except Refused as cause:
                self._readings[key] = Reading.refused(text_of(cause))
        return self._readings[key]


def open_original(connection: DuckDBPyConnection, folder: WarehouseFolder, sha256: str) -> Original:
    """Only a file that the warehouse lists, and that did not crash its reader."""
    files = records(connection, "FROM raw.files WHERE sha256 = ?", sha256)
    if not files:
        raise UserError(say("No archived file has this checksum."))
    [file] = files
    if file["kind"] in (None, "zip") and file["status"] != "withdrawn":
        raise UserError(
            say(
                "{name} has no pages to show. {message}",
                name=file["name"],
                message=file["message"] or "",
            )
        )
    return _opened(str(folder.root), sha256, file["name"], file["zip_sha256"])


@lru_cache(maxsize=_KEPT_OPEN)
def _opened(root: str, sha256: str, name: str, zip_sha256: str | None) -> Original:
    folder = WarehouseFolder(root)
    try:
        content = Archive(folder.archive).read(zip_sha256 or sha256)
    except DamagedFile as cause:
        raise UserError(say("{name}: {cause}.", name=name, cause=cause)) from cause
    if zip_sha256:
        content = next(m.content for m in unpack(content) if checksum_of(m.content) == sha256)
    return Original(folder, sha256, name, content)
