"""The optional `settings.toml` of a warehouse, shared by the commands, the UI and schedules."""

import tomllib
from dataclasses import dataclass, field
from pathlib import Path

from prisonpop_etl.domain.errors import UserError
from prisonpop_etl.domain.texts import say, text_of
from prisonpop_etl.storage.defaults import DEFAULT_HORIZON, LONGEST_HORIZON, SOURCE_NAMES


@dataclass(frozen=True)
class Settings:
    horizon: int = DEFAULT_HORIZON
    offline: bool = False
    schedule: str = "0 7 10 * *"
    overdue_after_days: int = 45
    webhook: str = ""
    sources: dict[str, list[str]] = field(default_factory=dict)  # if any, only these are contacted


def load_settings(path: Path) -> Settings:
    if not path.exists():
        return Settings()
    try:
        values = tomllib.loads(path.read_text(encoding="utf-8-sig"))
        _check(values)
    except ValueError as error:
        raise UserError(say("{path}: {cause}", path=path, cause=text_of(error))) from error
    return Settings(**values)


def webhook_in(path: Path) -> str:
    """Found even among faulty settings, since that is a failure for it to hear of."""
    try:
        return str(tomllib.loads(path.read_text(encoding="utf-8-sig")).get("webhook", ""))
    except (OSError, ValueError):
        return ""


def check_source(name: str, addresses: list[str]) -> None:
    if name not in SOURCE_NAMES:
        raise ValueError(
            say("unknown source {name!r}; known: {known}", name=name, known=", ".join(SOURCE_NAMES))
        )
    if not addresses or not all(str(url).startswith(("http://", "https://")) for url in addresses):
        raise ValueError(
            say("the address of {name} must start with http:// or https://", name=name)
        )


def _check(values: dict[str, object]) -> None:
    defaults = vars(Settings())
    for name, value in values.items():
        if name not in defaults:
            raise ValueError(
                say(
                    "unknown setting {name!r}; known: {known}", name=name, known=", ".join(defaults)
                )
            )
        if type(value) is not type(defaults[name]):
            raise ValueError(
                say(
                    "{name} must be a value like {usual!r}, not {value!r}",
                    name=name,
                    usual=defaults[name],
                    value=value,
                )
            )
    settings = Settings(**values)  # type: ignore[arg-type]
    if not 1 <= settings.horizon <= LONGEST_HORIZON:
        raise ValueError(
            say("horizon must be a number of months from 1 to {most}", most=LONGEST_HORIZON)
        )
    if not 0 <= settings.overdue_after_days <= 3660:
        raise ValueError(say("overdue_after_days must be from 0 to 3660"))
    if len(settings.schedule.split()) != 5:
        raise ValueError(say("schedule must be a cron line of five fields, such as '0 7 10 * *'"))
    for name, addresses in settings.sources.items():
        settings.sources[name] = addresses if isinstance(addresses, list) else [addresses]
        check_source(name, settings.sources[name])
