"""Keeps each published projection in the archive, since it cannot be rebuilt from later data."""

import json
from collections.abc import Iterable
from datetime import date
from pathlib import Path

from prisonpop_etl.domain.findings import Code, Finding
from prisonpop_etl.domain.texts import say
from prisonpop_etl.projections.methods import METHODS
from prisonpop_etl.stages.workspace import Workspace
from prisonpop_etl.storage.disk import write_atomically
from prisonpop_etl.storage.versioned_records import DamagedRecord, load_record
from prisonpop_etl.warehouse.building import Computed

FORMAT_VERSION = 1
_ORIGIN = "SELECT max(month) FROM core.population WHERE persons IS NOT NULL"
_Row = dict[str, object]


def store_projections(workspace: Workspace) -> None:
    """One that changed, because its history was revised, is a new revision."""
    for method in METHODS:
        table = f"projections.{method}"
        found = workspace.staging.query(f"FROM {table} WHERE origin = ({_ORIGIN}) ORDER BY ALL")
        if not found:
            continue
        record = {"format": FORMAT_VERSION, "columns": list(workspace.staging.columns(table))}
        content = json.dumps(record | {"rows": found}, default=str).encode()
        folder = workspace.folder.past_projections / f"{found[0][1]:%Y-%m}" / method
        latest = _latest_revision(folder)
        if latest is None or latest.read_bytes() != content:
            write_atomically(folder / f"{int(latest.stem) + 1 if latest else 1}.json", content)


def load_earlier_origins(workspace: Workspace) -> Computed:
    """An origin after the history's end rested on figures that are gone, so it is left out."""
    origin = _origin(workspace)
    folders = sorted(workspace.folder.past_projections.glob("*/*"))
    rows, findings = _load(f for f in folders if origin is None or f.parent.name < origin)
    return Computed({"raw.past_projections": rows}, findings)


def load_current_origin(workspace: Workspace, method: str) -> list[_Row]:
    """What the method last published from the history's newest month, if anything."""
    return _load([workspace.folder.past_projections / str(_origin(workspace)) / method])[0]


def _origin(workspace: Workspace) -> str | None:
    [(origin,)] = workspace.staging.query(_ORIGIN)
    return f"{origin:%Y-%m}" if origin else None


def _load(folders: Iterable[Path]) -> tuple[list[_Row], list[Finding]]:
    rows, findings = [], []
    for path in filter(None, map(_latest_revision, folders)):
        try:
            rows += _rows_in(path)
        except DamagedRecord:
            place = Path("archive", *path.parts[-4:]).as_posix()
            what = say("The past projection {place} is damaged, and is left out.", place=place)
            findings.append(Finding(Code.ARCHIVE_DAMAGED, what))
    return rows, findings


def _rows_in(path: Path) -> list[_Row]:
    record = load_record(path, FORMAT_VERSION)
    try:
        rows = [dict(zip(record["columns"], values, strict=True)) for values in record["rows"]]
        return [
            row | {name: date.fromisoformat(row[name]) for name in ("origin", "month")}
            for row in rows
        ]
    except (KeyError, TypeError, ValueError) as error:
        raise DamagedRecord(path) from error


def _latest_revision(folder: Path) -> Path | None:
    revisions = (path for path in folder.glob("*.json") if path.stem.isdigit())
    return max(revisions, key=lambda path: int(path.stem), default=None)
