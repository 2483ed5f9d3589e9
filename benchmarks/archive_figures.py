"""Sets a warehouse of Mexico's reports beside the figures that other hands took from them."""

import csv
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from prisonpop_etl.stages.identifying import plain_name
from tests.support import ROOT, SHARED

ARCHIVE = SHARED / "archives/mexico"
SYSTEM = ROOT / "examples/mexico"
Figures = dict[tuple[str, ...], int]  # the month comes first in each key

_AREAS = """
SELECT strftime(month, '%Y-%m'), coalesce(region, ''), coalesce(sex, ''), legal_status, value
FROM quality.figures
WHERE measure = 'persons' AND establishment IS NULL AND provenance <> 'imputed'
"""
_ESTABLISHMENTS = """
SELECT DISTINCT strftime(month, '%Y-%m'), held.region, printed.establishment_name, persons
FROM core.population_by_establishment AS held
JOIN raw.observations AS printed USING (month, establishment)
WHERE provenance <> 'imputed' AND persons IS NOT NULL
"""


@dataclass
class Score:
    expected: int = 0
    right: int = 0
    wrong: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        share = self.right / self.expected if self.expected else 0
        return f"{self.right:,} of {self.expected:,} ({share:.2%}), {len(self.wrong)} differ"


def scores(database: Path, months: Collection[str]) -> dict[str, Score]:
    """Return how many expected figures of these months are published, at each level."""
    with duckdb.connect(database, read_only=True) as connection:
        areas = {tuple(key): value for *key, value in connection.sql(_AREAS).fetchall()}
        establishments = {
            (month, region, _comparable(name)): persons
            for month, region, name, persons in connection.sql(_ESTABLISHMENTS).fetchall()
        }
    return {
        "nation": _score(_expected_nation(), areas, months),
        "states": _score(_expected_states(), areas, months),
        "establishments": _score(_expected_establishments(), establishments, months),
    }


def _score(expected: Figures, published: Figures, months: Collection[str]) -> Score:
    score = Score()
    for key, value in expected.items():
        if key[0] not in months:
            continue
        score.expected += 1
        if key not in published:
            score.missing.append(" ".join(key))
        elif published[key] == value:
            score.right += 1
        else:
            score.wrong.append(f"{' '.join(key)}: {published[key]} against {value}")
    return score


def _comparable(name: str) -> str:
    """Return a name without its spaces, which the other hand's extraction got wrong at times."""
    return plain_name(name).replace(" ", "")


def _rows(path: Path) -> Iterator[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        yield from csv.DictReader(file)


def _expected_nation() -> Figures:
    rows = _rows(SHARED / "abroad/mexico.csv")
    return {(r["month"], "", r["sex"], r["legal_status"]): int(r["value"]) for r in rows}


def _expected_states() -> Figures:
    return {
        (row["month"], path.stem, row["sex"], row["legal_status"]): int(row["value"])
        for path in sorted(SHARED.glob("abroad/mexico_states/*.csv"))
        for row in _rows(path)
    }


def _expected_establishments() -> Figures:
    rows = _rows(ARCHIVE / "establishments.csv")
    return {(r["month"], r["region"], _comparable(r["name"])): int(r["persons"]) for r in rows}
