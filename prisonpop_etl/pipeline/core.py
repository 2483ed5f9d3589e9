"""The steps that harmonize `raw` into accepted figures and one series of residents."""

from datetime import date

from prisonpop_etl.harmonize.history import harmonize
from prisonpop_etl.harmonize.residents import Vintage, join_vintages
from prisonpop_etl.harmonize.sources import Publication
from prisonpop_etl.observations import Key
from prisonpop_etl.pipeline.step import Context, Output, Step

_KEY = ", ".join(Key._fields)


def _accept_figures(context: Context) -> Output:
    query = context.staging.query
    files = query("SELECT sha256, name, kind FROM raw.files ORDER BY recency")
    publications = {sha256: Publication(name, kind) for sha256, name, kind in files}
    printed = query(f"SELECT {_KEY}, value, observation_id, sha256 FROM raw.observations")
    for row in printed:
        publications[row[-1]].observations.append((Key._make(row[:-3]), row[-3], row[-2]))
    corrected = query(f"SELECT {_KEY}, value, observation_id FROM raw.corrections")
    corrections = {Key._make(row[:-2]): (row[-2], row[-1]) for row in corrected}
    figures, findings = harmonize(publications.values(), corrections, date.today())
    rows = [(*key, value, how, sorted(ids)) for key, (value, how, ids) in figures.items()]
    return Output({"quality.figures": rows}, findings)


def _join_residents(context: Context) -> Output:
    query = context.staging.query
    files = query(
        "SELECT DISTINCT vintage, sha256, name, recency FROM raw.residents "
        "JOIN raw.files USING (sha256) ORDER BY vintage DESC NULLS LAST, recency"
    )
    vintages = []
    for _, sha256, name, _ in files:
        cells = query("SELECT year, sex, age, persons FROM raw.residents WHERE sha256 = ?", sha256)
        vintages.append(Vintage(name, {(year, sex, age): n for year, sex, age, n in cells}))
    counts, findings = join_vintages(vintages)
    published, linked = [], []
    for year, sex, band, persons, linked_persons, vintage in counts:
        published.append((year, sex, *band, persons, *files[vintage][:2]))
        provenance = "derived" if linked_persons == persons else "estimated"
        linked.append((year, sex, *band, linked_persons, provenance))
    return Output({"core.residents": published, "core.residents_linked": linked}, findings)


STEPS = [
    Step(
        "harmonizing",
        ("quality.figures",),
        _accept_figures,
        reads=("raw.files", "raw.observations", "raw.corrections"),
        watch=lambda context: date.today().replace(day=1),  # months still to come are set aside
        progress="Harmonizing",
    ),
    Step(
        "residents",
        ("core.residents", "core.residents_linked"),
        _join_residents,
        reads=("raw.files", "raw.residents"),
    ),
]
