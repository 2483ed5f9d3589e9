"""From `raw` to the accepted figures, and to one series of residents."""

from collections.abc import Sequence
from functools import partial

from prisonpop_etl.domain.observations import Key
from prisonpop_etl.harmonize.corrections import CorrectionLine
from prisonpop_etl.harmonize.history import harmonize
from prisonpop_etl.harmonize.precedence import Printed, Publication
from prisonpop_etl.harmonize.residents import Vintage, join_vintages
from prisonpop_etl.stages.culprits import unusable, without_culprits
from prisonpop_etl.warehouse.building import Computed
from prisonpop_etl.warehouse.staging import Staging

_KEY = ", ".join(Key._fields)
_KEY_LENGTH = len(Key._fields)


def accept_figures(staging: Staging) -> Computed:
    files = staging.query(
        "SELECT sha256, name, kind, retrieved_at::DATE FROM raw.files ORDER BY recency DESC"
    )
    publications = {sha256: Publication(*about) for sha256, *about in files}
    for row in staging.query(
        f"SELECT {_KEY}, value, observation_id, is_total, as_of, sha256 FROM raw.observations"
    ):
        printed = Printed(Key._make(row[:_KEY_LENGTH]), *row[_KEY_LENGTH:-1])
        publications[row[-1]].observations.append(printed)
    corrections = [
        CorrectionLine(Key._make(row[:_KEY_LENGTH]), *row[_KEY_LENGTH:])
        for row in staging.query(
            f"SELECT {_KEY}, value, observation_id, location FROM raw.corrections"
        )
    ]
    (figures, findings), culprits = without_culprits(
        lambda files: harmonize(files[::-1], corrections),
        list(publications.values()),
        trial=lambda files: harmonize(files[::-1]),  # a correction may need a file that is left out
    )
    findings += [unusable(file.name, "harmonizing", error) for file, error in culprits]
    rows = [(*key, value, how, sorted(ids)) for key, (value, how, ids) in figures.items()]
    return Computed({"quality.figures": rows}, findings)


def join_residents(staging: Staging) -> Computed:
    oldest_first = staging.query(
        "SELECT DISTINCT vintage, sha256, name, recency FROM raw.residents "
        "JOIN raw.files USING (sha256) ORDER BY vintage NULLS FIRST, recency DESC"
    )
    joined, culprits = without_culprits(partial(_join, staging), oldest_first)
    joined.findings += [unusable(name, "joining", error) for (_, _, name, _), error in culprits]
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
