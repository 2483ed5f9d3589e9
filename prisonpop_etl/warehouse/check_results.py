"""The outcome of one check, apart from Great Expectations so that it is quick to import."""

from typing import NamedTuple

from prisonpop_etl.domain.texts import Text, say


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

    def describe(self) -> Text:
        return say(
            "{table} fails its check '{name}' in {offending_count} rows",
            table=self.table,
            name=self.name,
            offending_count=self.offending_count,
        )
