"""Messages for people. Each is written in English, and can say itself in Spanish.

    say("Set aside {count:,} figures of {month:%Y-%m}.", count=1200, month=date(2019, 3, 1))

is a string in English, whose `spanish` is `Se apartaron 1.200 cifras de marzo de 2019.` The
catalogue, in `spanish/`, has each English wording with its Spanish one. There,
`{count:cifra|cifras}` gives the singular or the plural.
"""

import locale
import os
from collections.abc import Callable, Iterable, Mapping
from datetime import date
from functools import cache
from numbers import Real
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
        return self.in_language(language())

    def in_language(self, code: str) -> str:
        return self.spanish if code == "es" else str(self)


def say(wording: str, /, **values: object) -> Text:
    """A value that is a Text, or an error with one, is translated too. Other strings stay."""
    values = {n: text_of(v) if isinstance(v, BaseException) else v for n, v in values.items()}
    text = Text(wording.format(**values))
    text.wording, text.values = wording, values
    return text


def in_both(english: str, spanish: str | None) -> Text:
    """What was stored, or worded elsewhere. An earlier release stored no Spanish."""
    text = Text(english)
    text.wording, text.values = "{text}", {"text": spanish or str(english)}
    return text


def verbatim(text: str) -> Text:
    """What has no translation, such as a library's own message."""
    return text if isinstance(text, Text) else in_both(text, None)


def term(code: object) -> Text:
    """A code or a library's word, such as `pretrial`, which is its own English."""
    return code if isinstance(code, Text) else say("{code}", code=_Term(code))


def joined(parts: Iterable[str | None], between: str = " ") -> Text:
    named = {f"part{number}": part for number, part in enumerate(parts) if part}
    return say("{between}".join(f"{{{name}}}" for name in named), between=between, **named)


def edited(text: str, edit: Callable[[str], str]) -> Text:
    """The same change in both languages."""
    return in_both(edit(text), edit(verbatim(text).spanish))


def capitalized(text: str) -> Text:
    return edited(text, lambda words: words[:1].upper() + words[1:])


def storable(text: str) -> tuple[str, str]:
    """Its English and its Spanish, for two columns. A file's text may be no Unicode."""
    english, spanish = (t.encode(errors="replace").decode() for t in (text, verbatim(text).spanish))
    return english, spanish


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
def catalogue(part: str = "") -> dict[str, str]:
    """The wordings of messages; or a folder within, such as `terms`."""
    import yaml  # English never needs it

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    files = (yaml.load(p.read_bytes(), loader) for p in sorted((CATALOGUE / part).glob("*.yml")))
    return {english: spanish for entries in files for english, spanish in entries.items()}


@cache
def _language_of_windows() -> str:
    """It sets none of the variables."""
    if os.name != "nt":
        return ""
    import ctypes

    code = ctypes.windll.kernel32.GetUserDefaultUILanguage()  # type: ignore[attr-defined]
    return locale.windows_locale.get(code, "")


class _Term(str):
    pass


class _InSpanish(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if isinstance(value, Text):
            return format(value.spanish, format_spec)
        if isinstance(value, _Term):
            return catalogue("terms").get(value, str(value))
        if "|" in format_spec:
            return format_spec.split("|")[int(value != 1)]
        if isinstance(value, date):
            month = f"{SPANISH_MONTHS[value.month - 1]} de %Y"
            form = (format_spec or "%Y-%m-%d").replace("%Y-%m-%d", f"{value.day} de {month}")
            return format(value, form.replace("%Y-%m", month))
        formatted = format(value, format_spec)
        return formatted.translate(_SPANISH_SEPARATORS) if isinstance(value, Real) else formatted
