"""From `raw` to the accepted figures, and to one series of residents."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from prisonpop_etl.domain.observations import Key, as_row
from prisonpop_etl.domain.systems import System
from prisonpop_etl.domain.texts import say
from prisonpop_etl.harmonize.corrections import CorrectionLine
from prisonpop_etl.harmonize.history import harmonize
from prisonpop_etl.harmonize.precedence import Printed, Publication
from prisonpop_etl.harmonize.residents import Vintage, join_vintages
from prisonpop_etl.harmonize.verdicts import Judgement
from prisonpop_etl.stages.culprits import unusable, without_culprits
from prisonpop_etl.stages.disputes import disputes_among
from prisonpop_etl.warehouse.building import Computed
from prisonpop_etl.warehouse.staging import Staging

Query = Callable[[str], list[tuple[Any, ...]]]
TABLES = "quality.figures", "quality.disputes"
_KEY = ", ".join(Key._fields)
_KEY_LENGTH = len(Key._fields)
# An answer may be previewed on an earlier release's warehouse, which lacks `is_derived`.
_OBSERVATIONS = "(FROM raw.observations UNION ALL BY NAME SELECT false AS is_derived WHERE false)"


def accept_figures(staging: Staging, system: System) -> Computed:
    corrections, oldest_first = correction_lines_in(staging.query), publications_in(staging.query)
    (figures, findings), culprits = without_culprits(
        lambda files: harmonize(files[::-1], system, corrections),
        oldest_first,
        # A correction may need a file that is left out.
        trial=lambda files: harmonize(files[::-1], system),
    )
    left_out = {file.sha256 for file, _ in culprits}
    used = [file for file in reversed(oldest_first) if file.sha256 not in left_out]
    disputes = [dispute.row for dispute in disputes_among(findings, used)]
    findings += [unusable(file.name, say("harmonizing"), error) for file, error in culprits]
    rows = [as_row(key, value, how, sorted(ids)) for key, (value, how, ids) in figures.items()]
    return Computed({"quality.figures": rows, "quality.disputes": disputes}, findings)


def publications_in(query: Query, where: str = "true") -> list[Publication]:
    """Oldest first, with the observations that meet the condition."""
    files = query("SELECT name, kind, retrieved_at, sha256 FROM raw.files ORDER BY recency DESC")
    publications = {file[-1]: Publication(*file) for file in files}
    for row in query(
        f"SELECT {_KEY}, value, observation_id, is_total, as_of, mended_from IS NOT NULL, "
        f"coalesce(is_derived, false), sha256 FROM {_OBSERVATIONS} WHERE {where}"
    ):
        printed = Printed(Key._make(row[:_KEY_LENGTH]), *row[_KEY_LENGTH:-1])
        publications[row[-1]].observations.append(printed)
    for sha256, *fields in query(
        "SELECT sha256, id, verdict = 'accept', cause, months, breakdowns, decided_at "
        "FROM quality.decisions WHERE months <> [] AND undone_at IS NULL ORDER BY decided_at"
    ):
        if sha256 in publications:
            publications[sha256].judgements.append(Judgement(*fields))
    return list(publications.values())


def correction_lines_in(query: Query, where: str = "true") -> list[CorrectionLine]:
    rows = query(
        f"SELECT {_KEY}, value, observation_id, location FROM raw.corrections WHERE {where}"
    )
    return [CorrectionLine(Key._make(row[:_KEY_LENGTH]), *row[_KEY_LENGTH:]) for row in rows]


def join_residents(staging: Staging) -> Computed:
    oldest_first = staging.query(
        "SELECT DISTINCT vintage, sha256, name, recency FROM raw.residents "
        "JOIN raw.files USING (sha256) ORDER BY vintage NULLS FIRST, recency DESC"
    )
    joined, culprits = without_culprits(partial(_join, staging), oldest_first)
    joined.findings += [
        unusable(name, say("joining"), error) for (_, _, name, _), error in culprits
    ]
    return joined


def _join(staging: Staging, oldest_first: Sequence[tuple[object, str, str, int]]) -> Computed:
    files, vintages = oldest_first[::-1], []
    for _, sha256, name, _ in files:
        sql = "SELECT year, sex, age, persons FROM raw.residents WHERE sha256 = ?"
        vintages.append(Vintage(name, {row[:3]: row[3] for row in staging.query(sql, sha256)}))
    counts, findings = join_vintages(vintages)
    published, linked = [], []
    for year, sex, band, persons, linked_persons, vintage in counts:
        published.append((year, sex, *band, persons, *files[vintage][:2]))
        provenance = "derived" if linked_persons == persons else "estimated"
        linked.append((year, sex, *band, linked_persons, provenance))
    return Computed({"core.residents": published, "core.residents_linked": linked}, findings)
