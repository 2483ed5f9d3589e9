"""Builders and shortcuts that tests share."""

import os
from datetime import datetime
from itertools import count
from pathlib import Path

import duckdb
import numpy as np
import openpyxl
import pytest

from prisonpop_etl.domain.months import add_months, parse_month
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.harmonize.corrections import CorrectionLine
from prisonpop_etl.harmonize.history import FOR_ONE_FILE, harmonize
from prisonpop_etl.harmonize.precedence import Printed, Publication
from prisonpop_etl.projections.inputs import History
from prisonpop_etl.reading.files import read_file
from prisonpop_etl.storage.system_files import default_system

ROOT = Path(__file__).parent.parent
SHARED = Path(os.environ.get("PRISONPOP_SHARED", ROOT.parent / "shared"))
COLOMBIA = default_system()
REGIONS = tuple(COLOMBIA.regions)
HEADER = "month,sex,legal_status,measure,value\n"

_OBSERVATION_IDS = count()
needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="needs the reference data in ../shared (or $PRISONPOP_SHARED)"
)


def key(month, **fields):
    return Key(parse_month(month), **fields)


def publication(figures, name="file", kind="observations", as_of=None):
    printed = [
        Printed(k, value, next(_OBSERVATION_IDS), as_of=as_of) for k, value in figures.items()
    ]
    return Publication(name, kind, datetime(2030, 1, 1), name, printed)


def harmonized(*newest_first, corrections=None):
    lines = [
        CorrectionLine(k, value, -number, f"line {number + 1}")
        for number, (k, value) in enumerate((corrections or {}).items(), start=1)
    ]
    return harmonize(newest_first, COLOMBIA, lines)


def codes(findings):
    """Of those that call for attention."""
    return sorted({str(finding.code) for finding in findings if finding.severity != "info"})


def history_of(path):
    reading = read_file(path.read_bytes())
    printed = publication({o.key: o.value for o in reading.observations})
    figures, _ = harmonize([printed], COLOMBIA, scrutiny=FOR_ONE_FILE)
    counts = {k: f for k, f in figures.items() if k.measure == "persons"}
    return History.from_counts(
        {(k.month, k.group): f.value for k, f in counts.items() if f.provenance != "imputed"},
        COLOMBIA,
    )


def monthly_csv(months, first="2015-01", seed=1):
    """Pretrial and sentenced counts that wander upwards; a longer file extends a shorter one."""
    steps = np.random.default_rng(seed).normal([20, 60], [90, 120], (months, 2))
    lines = [
        f"{add_months(parse_month(first), index):%Y-%m},,{status},persons,{held:.0f}\n"
        for index, counts in enumerate(np.cumsum(steps, axis=0) + np.array([20_000, 50_000]))
        for status, held in zip(("pretrial", "sentenced"), counts, strict=True)
    ]
    return HEADER + "".join(lines)


def write_dane(path, years, per_age, updated="Actualización: Marzo de 2023", two_rows=False):
    """A workbook in one of DANE's layouts, with `per_age(year, age)` residents of each sex."""
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.append(["PROYECCIONES DE POBLACIÓN"])
    cells = [(sex, age) for sex in ("Hombres", "Mujeres") for age in range(101)]
    if two_rows:
        sheet.append(["TERRITORIO", "AÑO", "ÁREA GEOGRÁFICA", "TOTAL", None, "HOMBRES"])
        ages = [f"{sex} {age} años" + (" y más" if age == 100 else "") for sex, age in cells]
        sheet.append([None, None, None, "Hombres", "Mujeres", *ages])
    else:
        ages = [f"{sex}_{age}" for sex, age in cells]
        sheet.append(["DPNOM", "AÑO", "ÁREA GEOGRÁFICA", "Total Hombres", "Total Mujeres", *ages])
    for year in years:
        counts = [per_age(year, age) for age in range(101)]
        sheet.append(["Nacional", year, "Cabecera", 101, 101, *[1] * 202])
        sheet.append(["Nacional", year, "Total", sum(counts), sum(counts), *counts, *counts])
    sheet.append([updated])
    workbook.save(path)


def run_config(folder, *inboxes):
    return {
        "ops": {"archive": {"config": {"offline": True, "inboxes": list(map(str, inboxes))}}},
        "resources": {"warehouse": {"config": {"folder": str(folder.root)}}},
        "loggers": {"console": {"config": {"log_level": "CRITICAL"}}},
    }


def run_job(folder, *inboxes, **options):
    from prisonpop_etl.definitions import defs

    return defs.resolve_job_def("refresh").execute_in_process(
        run_config(folder, *inboxes), **options
    )


def build(folder, *inboxes):
    """The refresh job, with no run history. Returns whether anything was published."""
    [published] = run_job(folder, *inboxes).asset_materializations_for_node("published_warehouse")
    return published.metadata["changed"].value


def query(folder, sql):
    with duckdb.connect(folder.database, read_only=True) as connection:
        return connection.sql(sql).fetchall()
