"""One file's history, read and harmonized as a warehouse would, for commands that have none."""

from collections import defaultdict
from dataclasses import replace
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.findings import Finding, first_few
from prisonpop_etl.domain.observations import ELEVEN_BANDS, Key
from prisonpop_etl.domain.systems import System
from prisonpop_etl.harmonize.history import FOR_ONE_FILE, harmonize
from prisonpop_etl.harmonize.precedence import Printed, Publication
from prisonpop_etl.projections.inputs import History, Profile
from prisonpop_etl.reading.files import read_path
from prisonpop_etl.reading.vocabulary import vocabulary_in


class LoneFile(NamedTuple):
    history: History
    national: dict[Key, int]  # every figure that is of no region or age, and not imputed
    findings: list[Finding]
    is_simulated: bool


def load_lone_file(path: Path, system: System) -> LoneFile:
    """Raises UserError or CannotProject, without the file's name."""
    readings = list(read_path(path, vocabulary_in(None, system)).values())
    if errors := [error for reading in readings for error in reading.errors]:
        raise UserError(first_few(errors))
    publications = [
        Publication(
            path.name,
            "",
            datetime.now(),
            observations=[
                Printed(o.key, o.value, 0, o.is_total, o.as_of)
                for o in reading.observations + reading.further
            ],
        )
        for reading in readings
    ]
    figures, findings = harmonize(publications[::-1], system, scrutiny=FOR_ONE_FILE)
    published = {key: f.value for key, f in figures.items() if f.provenance != "imputed"}
    national = {key: value for key, value in published.items() if not (key.region or key.band)}
    ages: dict[date, Profile] = defaultdict(lambda: defaultdict(float))
    for key, value in published.items():
        if key.sex and key.band and key.band in ELEVEN_BANDS:
            ages[key.month][key.sex, key.band] += value
    counts = {(key.month, key.group): n for key, n in national.items() if key.measure == "persons"}
    return LoneFile(
        replace(History.from_counts(counts, system).with_further(national), ages=ages),
        national,
        [finding for reading in readings for finding in reading.findings] + findings,
        any(reading.is_simulated for reading in readings),
    )
