"""JSON records that cannot be rebuilt, and so carry the version of their format."""

import json
from pathlib import Path
from typing import Any

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say


class DamagedRecord(UserError):
    def __init__(self, path: Path) -> None:
        super().__init__(
            say("{path}: this record is damaged. Restore it from a backup.", path=path)
        )


def load_record(path: Path, newest_format: int) -> dict[str, Any]:
    """The record without its `format` field."""
    try:
        record: dict[str, Any] = json.loads(path.read_bytes())
        version = record.pop("format")
    except (ValueError, KeyError, TypeError, AttributeError) as error:
        raise DamagedRecord(path) from error
    if not isinstance(version, int) or version > newest_format:
        raise UserError(
            say(
                "{path}: format {version} needs a newer release of prisonpop-etl.",
                path=path,
                version=version,
            )
        )
    return record
