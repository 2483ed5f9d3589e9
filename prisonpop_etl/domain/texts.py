"""Messages for people. Each is written in English, and can say itself in Spanish.

    say("Set aside {count:,} figures of {month:%Y-%m}.", count=1200, month=date(2019, 3, 1))

is a string in English, whose `spanish` is `Se apartaron 1.200 cifras de marzo de 2019.` The
catalogue, in `spanish/`, has each English wording with its Spanish one.
"""

import locale
import os
from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

LANGUAGES = ("en", "es")
LANGUAGE_VARIABLE = "PRISONPOP_LANG"
CATALOGUE = Path(__file__).with_name("spanish")
SPANISH_MONTHS = (
    *("enero", "febrero", "marzo", "abril", "mayo", "junio"),
    *("julio", "agosto", "septiembre", "octubre", "noviembre", "diciembre"),
)
_SPANISH_SEPARATORS = str.maketrans(",.", ".,")


class Text(str):
    """Joining it with `+` or an f-string gives plain English: use `say` or `joined`."""

    wording: str
    values: Mapping[str, object]

    @property
    def spanish(self) -> str:
        return _InSpanish().vformat(catalogue().get(self.wording, self.wording), (), self.values)

    @property
    def shown(self) -> str:
        """In the user's language."""
        return self.spanish if language() == "es" else str(self)


def say(wording: str, /, **values: object) -> Text:
    """A value that is itself a Text is translated too. Any other string stays as it is."""
    text = Text(wording.format(**values))
    text.wording, text.values = wording, values
    return text


def verbatim(text: str) -> Text:
    """What has no translation, such as a library's own message."""
    return text if isinstance(text, Text) else say("{text}", text=text)


def joined(parts: Iterable[str], between: str = " ") -> Text:
    named = {f"part{number}": part for number, part in enumerate(parts) if part}
    return say(between.join(f"{{{name}}}" for name in named), **named)


def text_of(error: BaseException) -> Text:
    """`str` would lose its Spanish."""
    said = error.args[0] if len(error.args) == 1 else None
    return said if isinstance(said, Text) else verbatim(str(error))


def language() -> str:
    """By `--lang`, which sets the variable; or else by the locale; or else English."""
    names = LANGUAGE_VARIABLE, "LC_ALL", "LC_MESSAGES", "LANG"
    chosen = next(filter(None, map(os.environ.get, names)), None) or _language_of_windows()
    return "es" if chosen.lower().startswith(("es", "spanish")) else "en"


@cache
def catalogue() -> dict[str, str]:
    import yaml  # English never needs it

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    parts = (yaml.load(path.read_bytes(), loader) for path in sorted(CATALOGUE.glob("*.yml")))
    return {english: spanish for part in parts for english, spanish in part.items()}


@cache
def _language_of_windows() -> str:
    """It sets none of the variables."""
    if os.name != "nt":
        return ""
    import ctypes

    code = ctypes.windll.kernel32.GetUserDefaultUILanguage()  # type: ignore[attr-defined]
    return locale.windows_locale.get(code, "")


class _InSpanish(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Text):
            return format(value.spanish, format_spec)
        if isinstance(value, date):
            month = f"{SPANISH_MONTHS[value.month - 1]} de %Y"
            form = (format_spec or "%Y-%m-%d").replace("%Y-%m-%d", f"{value.day} de {month}")
            return format(value, form.replace("%Y-%m", month))
        formatted = format(value, format_spec)
        is_number = isinstance(value, int | float)
        return formatted.translate(_SPANISH_SEPARATORS) if is_number else formatted
