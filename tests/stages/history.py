"""The stages from the inbox to the accepted figures, without Dagster, checks or projections."""

from prisonpop_etl.cli import main
from prisonpop_etl.reading.vocabulary import vocabulary_of
from prisonpop_etl.review.agenda import open_questions
from prisonpop_etl.review.cases import Case, Draft
from prisonpop_etl.stages import harmonizing, loading
from prisonpop_etl.stages.collecting import collect
from prisonpop_etl.stages.harmonizing import accept_figures, join_residents
from prisonpop_etl.stages.readings import read_archive
from prisonpop_etl.warehouse.building import TableBuilder
from prisonpop_etl.warehouse.ledger import Ledger
from prisonpop_etl.warehouse.sql_files import in_order_of_reading
from prisonpop_etl.warehouse.staging import Staging


class _Unchecked:
    def validate(self, checks, load):
        return [], []


class History:
    def __init__(self, folder):
        folder.create()
        self.folder = folder

    def put(self, name, content):
        path = self.folder.inbox / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content)
        return self

    def command(self, *arguments):
        return main([*arguments, "--warehouse", str(self.folder.root)])

    def withdraw(self, name):
        return self.command("withdraw", name, "--reason", "A mistake")

    def refresh(self, *inboxes):
        """Returns the published national totals, by month."""
        folder = self.folder
        collect(folder, inboxes)
        self.staging = staging = Staging(folder.work / "test.duckdb", "test")
        self._builder = builder = TableBuilder(staging, Ledger(staging), folder.data_docs)
        builder._validator = _Unchecked()
        loaded = loading.load_readings(read_archive(folder), staging, vocabulary_of(folder))
        builder.build("reading", loading.TABLES, {}, loaded)
        system = folder.load_system()
        builder.build(
            "system", ["core.regions", "raw.reference_counts"], {}, loading.describe_system(system)
        )
        builder.build("corrections", ["raw.corrections"], {}, loading.list_corrections(folder))
        builder.build("harmonizing", harmonizing.TABLES, {}, accept_figures(staging, system))
        builder.build(
            "residents", ["core.residents", "core.residents_linked"], {}, join_residents(staging)
        )
        return dict(
            staging.query(
                "SELECT strftime(month, '%Y-%m'), value FROM quality.figures "
                "WHERE measure = 'persons' AND age_from IS NULL "
                "AND coalesce(region, sex, legal_status) IS NULL AND provenance <> 'imputed'"
            )
        )

    def questions(self):
        """After a refresh: the open ones, by rank."""
        self._builder.build("offences", ["core.offences"], {}, loading.list_offences(self.folder))
        wanted = {
            "core.establishment_names",
            "core.population_by_establishment",
            "quality.questions",
            "quality.lineage",
            "quality.warehouse",
        }
        for table in reversed(in_order_of_reading()):
            wanted |= table.reads if table.name in wanted else set()
        for table in in_order_of_reading():
            if table.name in wanted and "NOT NULL," not in table.sql:  # Python fills the others
                self.staging.create(table)
        return open_questions(self.staging.connection, self.folder)

    def case(self, index=0):
        return Case(self.staging.connection, self.folder, self.questions()[index]["id"])

    def decide(self, index=0, **answer):
        return self.case(index).decide(Draft("Asked INPEC", **answer))

    @property
    def statuses(self):
        """Oldest first."""
        return self.staging.query("SELECT name, status FROM raw.files ORDER BY recency DESC")

    @property
    def codes(self):
        return {code for (code,) in self.staging.query("SELECT code FROM ledger.findings")}

    def checksum_of(self, status):
        [(sha256,)] = self.staging.query("SELECT sha256 FROM raw.files WHERE status = ?", status)
        return sha256
