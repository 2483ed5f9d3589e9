"""The optional `settings.toml` of a warehouse, shared by the commands, the UI and schedules."""

import tomllib
from dataclasses import dataclass, fields
from pathlib import Path

from prisonpop_etl.errors import UserError

DEFAULT_HORIZON = 36
LONGEST_HORIZON = 600


@dataclass(frozen=True)
class Settings:
    horizon: int = DEFAULT_HORIZON


def load_settings(path: Path) -> Settings:
    if not path.exists():
        return Settings()
    try:
        values = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except ValueError as error:
        raise UserError(f"{path}: not valid TOML: {error}") from error
    known = [field.name for field in fields(Settings)]
    if unknown := [name for name in values if name not in known]:
        raise UserError(f"{path}: unknown setting {unknown[0]!r}; known: {', '.join(known)}")
    settings = Settings(**values)
    if type(settings.horizon) is not int or not 1 <= settings.horizon <= LONGEST_HORIZON:
        raise UserError(f"{path}: horizon must be a number of months from 1 to {LONGEST_HORIZON}")
    return settings
