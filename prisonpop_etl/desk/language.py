"""The desk's words, numbers and months, in Spanish or English."""

from datetime import date
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from prisonpop_etl.domain.locations import located
from prisonpop_etl.domain.observations import (
    ELEVEN_BANDS,
    MEASURES,
    SEXES,
    STATUSES,
    UNMAPPED,
    AgeBand,
)
from prisonpop_etl.domain.systems import System, Texts
from prisonpop_etl.domain.texts import say, verbatim
from prisonpop_etl.reading.vocabulary import Vocabulary
from prisonpop_etl.reading.vocabulary.label_values import FILLER, IGNORE, senses_of

LANGUAGES = "es", "en"
_OLD_BANDS = AgeBand(18, 29), AgeBand(30, 54), AgeBand(55, 64), AgeBand(65, None)


@cache
def catalogue() -> dict[str, dict[str, str]]:
    text = Path(__file__).with_name("texts.yml").read_text(encoding="utf-8")
    return dict(yaml.load(text, Loader=getattr(yaml, "CBaseLoader", yaml.BaseLoader)))


@cache
def _texts_of(system: System) -> Texts:
    return system.in_own_words(catalogue())


class Language:
    def __init__(self, code: str, vocabulary: Vocabulary) -> None:
        self.code = code
        self.system = vocabulary.system
        self._articles = vocabulary.offences.articles
        self._texts = _texts_of(self.system)

    def __call__(self, key: str, **values: object) -> str:
        """A text may have two forms, as `one file|{n} files`."""
        forms = self._texts[key][self.code].split("|")
        shown = {k: self.number(v) if isinstance(v, int) else v for k, v in values.items()}
        return forms[0 if values.get("n") == 1 else -1].format(**shown)

    def number(self, value: int | None) -> str:
        return "" if value is None else f"{value:,}".replace(",", "." if self.code == "es" else ",")

    def month_name(self, number: int) -> str:
        return self("months").split()[number - 1]

    def month(self, month: date) -> str:
        return self("month_of_year", month=self.month_name(month.month), year=str(month.year))

    def day(self, day: date | str) -> str:
        return self.said(say("{day}", day=date.fromisoformat(str(day)[:10])))

    def period(self, months: list[date]) -> str:
        return " \u2013 ".join(dict.fromkeys(map(self.month, months[:1] + months[-1:])))

    def band(self, band: AgeBand) -> str:
        return self("ages_from" if band.last is None else "ages", first=band.first, last=band.last)

    def region(self, identifier: str) -> str:
        region = self.system.regions.get(identifier)
        return region.name if region else identifier

    def offence(self, code: str) -> str:
        if article := self._articles.get(code):
            name = article.name if self.code == "es" else article.name_en or article.name
            return f"{name} (art. {code})"
        return self("other_offences") if code == "other" else code.removeprefix(UNMAPPED)

    def said(self, message: str) -> str:
        """A message of the pipeline's, which has its own Spanish."""
        return verbatim(message).in_language(self.code)

    def place(self, location: str) -> str:
        return self.said(located(location))

    def value(self, value: str) -> str:
        """What a label was said to mean."""
        if value in catalogue() and value not in self.system.regions:
            return self(value)
        return ", ".join(self._sense(kind, meant) for kind, meant in senses_of(value, self.system))

    def _sense(self, kind: str, meant: Any) -> str:
        if kind in ("age", "offence"):
            return self.band(meant) if kind == "age" else self.offence(meant)
        if kind == "region":
            return self.region(meant)
        if kind == "part":
            return self.system.parts[meant][0]
        return self(meant) if meant in catalogue() else str(meant)

    def choices(self, with_offences: bool) -> dict[str, dict[str, str]]:
        """What a label can be said to mean, in groups."""
        parts = [f"part:{part}" for part in self.system.parts]
        groups = {
            "sex": SEXES,
            "legal_status": STATUSES,
            "sex_and_status": [f"{sex} {status}" for sex in SEXES for status in STATUSES],
            "region": self.system.regions,
            "age": map(str, (*ELEVEN_BANDS, *_OLD_BANDS)),
            "measure": MEASURES,
            "something_else": ("total", "intramural", *parts, FILLER, IGNORE),
        }
        offences = {"offence": ("other", *sorted(self._articles, key=self.offence))}
        ordered = {**offences, **groups} if with_offences else groups
        return {self(name): {v: self.value(v) for v in values} for name, values in ordered.items()}
