"""One printed name beside the establishments that it may be, and a person's answer on it."""

from duckdb import DuckDBPyConnection

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.questions import Answer, Cause, Identity, Layout
from prisonpop_etl.domain.texts import say
from prisonpop_etl.review.agenda import Record, records
from prisonpop_etl.storage.decisions import record_answer
from prisonpop_etl.storage.folder import WarehouseFolder

_LINK = """
SELECT links.*, first_month, files.name AS file_name
FROM raw.establishment_links AS links
JOIN core.establishment_names AS names USING (establishment, name)
JOIN raw.files AS files USING (sha256)
WHERE links.link_id = ? ORDER BY first_month LIMIT 1
"""
# Each other establishment, as it last stood before the name's first month, or first stood after.
_OTHERS = """
WITH own_lists AS (
    SELECT DISTINCT sha256, month, table_name
    FROM raw.observations AS printed
    SEMI JOIN raw.establishment_links AS links ON links.link_id = $1
        AND (links.establishment, links.name) = (printed.establishment, printed.establishment_name)
),
beside AS (
    SELECT establishment, min(month) AS together_in
    FROM raw.observations SEMI JOIN own_lists USING (sha256, month, table_name)
    WHERE establishment <> $2 GROUP BY establishment
),
names AS (
    SELECT establishment, min(first_month) AS first_month, max(last_month) AS last_month,
        arg_min(name, first_month) AS first_name, arg_min(region, first_month) AS first_region,
        arg_max(name, last_month) AS name, arg_max(region, last_month) AS region
    FROM core.establishment_names GROUP BY establishment
),
sizes AS (
    SELECT establishment, month, persons, capacity FROM core.population_by_establishment
    WHERE provenance <> 'imputed'
    QUALIFY row_number() OVER (
        PARTITION BY establishment ORDER BY abs(date_diff('month', month, $3)), month) = 1
)
FROM names LEFT JOIN beside USING (establishment) LEFT JOIN sizes USING (establishment)
ORDER BY abs(date_diff('month', month, $3)), name, establishment
"""


def is_about_name(connection: DuckDBPyConnection, wanted: str) -> bool:
    """Return whether the identifier is that of a name's link, which may be an open question."""
    sql = "FROM duckdb_tables() WHERE schema_name = 'raw' AND table_name = 'establishment_links'"
    return bool(records(connection, sql) and records(connection, _LINK, wanted))


class NameCase:
    """A name's link, which a person may change whether or not it was asked about."""

    def __init__(
        self, connection: DuckDBPyConnection, folder: WarehouseFolder, link_id: str
    ) -> None:
        self._folder = folder
        [self.link] = records(connection, _LINK, link_id)
        own = link_id, self.link["establishment"], self.link["first_month"]
        self._establishments = {
            row["establishment"]: row for row in records(connection, _OTHERS, *own)
        }

    @property
    def own(self) -> Record:
        """Return the establishment that has the name now."""
        return self._establishments[self.link["establishment"]]

    @property
    def candidates(self) -> list[Record]:
        """Return the others of its region that never stand beside it, the likely match first."""
        likely = self.link["likely_match"]
        found = [
            row
            for row in self._establishments.values()
            if row is not self.own
            and not row["together_in"]
            and (self.link["region"] in (None, row["region"]) or row["establishment"] == likely)
        ]
        return sorted(found, key=lambda row: row["establishment"] != likely)

    def answer(self, same_as: str | None, reason: str) -> Answer:
        """Return the answer that the name is this establishment, or with None a new one."""
        link = self.link
        identity = Identity(link["region"] or "", link["name"])
        if same_as is not None:
            other = self._other(same_as.strip())
            identity = identity._replace(
                same_as=other["establishment"],
                same_as_region=other["first_region"] or "",
                same_as_name=other["first_name"],
            )
        return Answer(
            id="draft",
            question=link["link_id"],
            cause=Cause.ESTABLISHMENT,
            at="",
            reason=reason.strip(),
            sha256=link["sha256"],
            file_name=link["file_name"],
            table=0,
            place=f"{link['first_month']:%Y-%m}",
            title=link["name"],
            layout=Layout(),
            reach="everywhere",
            identity=identity,
        )

    def decide(self, same_as: str | None, reason: str) -> Answer:
        """Save that answer, and return it with its identifier."""
        if not reason.strip():
            raise UserError(say("The reason is empty. Say why, for whoever meets this later."))
        return record_answer(self._folder, self.answer(same_as, reason))

    def _other(self, identifier: str) -> Record:
        other = self._establishments.get(identifier)
        if not other:
            raise UserError(
                say(
                    "No establishment has the identifier {identifier!r}. "
                    "See core.establishment_names.",
                    identifier=identifier,
                )
            )
        if other["together_in"]:
            raise UserError(
                say(
                    "{name!r} and {identifier} stand in one list in {month:%Y-%m}, "
                    "so they are two establishments.",
                    name=self.link["name"],
                    identifier=identifier,
                    month=other["together_in"],
                )
            )
        return other
