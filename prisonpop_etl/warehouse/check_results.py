"""The outcome of one check, apart from Great Expectations so that it is quick to import."""

from typing import NamedTuple


class CheckResult(NamedTuple):
    table: str
    name: str
    blocks: bool
    offending_count: int
    offending_rows: str  # the first few, as a Markdown table

    @property
    def passed(self) -> bool:
        return not self.offending_count

    @property
    def is_blocking(self) -> bool:
        return self.blocks and not self.passed

    def __str__(self) -> str:
        return f"{self.table} fails its check '{self.name}' in {self.offending_count} rows"
