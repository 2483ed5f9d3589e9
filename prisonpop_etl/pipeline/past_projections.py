"""Keeps each published projection in the archive, since it cannot be rebuilt from later data."""

import json
from datetime import date
from pathlib import Path
from typing import Any

from prisonpop_etl.disk import digest_of_files, write_atomically
from prisonpop_etl.pipeline.step import Context, Output, Step
from prisonpop_etl.projections.methods import METHODS
from prisonpop_etl.sources.archive import damaged_record, load_record

FORMAT_VERSION = 1
_ORIGIN = "SELECT max(month) FROM core.population WHERE persons IS NOT NULL"


def store_projections(context: Context) -> None:
    """A projection that changed, because its history was revised, is added as a new revision."""
    for method in METHODS:
        table = f"projections.{method}"
        found = context.staging.query(f"FROM {table} WHERE origin = ({_ORIGIN}) ORDER BY ALL")
        if not found:
            continue
        record = {"format": FORMAT_VERSION, "columns": list(context.staging.columns(table))}
        content = json.dumps(record | {"rows": found}, default=str).encode()
        folder = _root(context) / f"{found[0][1]:%Y-%m}" / method
        latest = _latest_revision(folder)
        if latest is None or latest.read_bytes() != content:
            write_atomically(folder / f"{int(latest.stem) + 1 if latest else 1}.json", content)


def _earlier_projections(context: Context) -> list[Path]:
    [(origin,)] = context.staging.query(_ORIGIN)
    folders = sorted(_root(context).glob("*/*"))
    earlier = [f for f in folders if origin is None or f.parent.name < f"{origin:%Y-%m}"]
    return [path for folder in earlier if (path := _latest_revision(folder))]


def _load(context: Context) -> Output:
    rows = []
    for path in _earlier_projections(context):
        record: dict[str, Any] = load_record(path, FORMAT_VERSION)
        try:
            for values in record["rows"]:
                row = dict(zip(record["columns"], values, strict=True))
                rows.append(
                    row | {name: date.fromisoformat(row[name]) for name in ("origin", "month")}
                )
        except (KeyError, TypeError, ValueError) as error:
            raise damaged_record(path) from error
    return Output({"raw.past_projections": rows})


def _latest_revision(folder: Path) -> Path | None:
    revisions = (path for path in folder.glob("*.json") if path.stem.isdigit())
    return max(revisions, key=lambda path: int(path.stem), default=None)


def _root(context: Context) -> Path:
    return context.folder.archive / "projections"


STEP = Step(
    "past_projections",
    ("raw.past_projections",),
    _load,
    reads=("core.population",),
    watch=lambda context: digest_of_files(*_earlier_projections(context)),
)
