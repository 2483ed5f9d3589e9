"""A prison system: its names, its regions and its size, as its folder describes them."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from prisonpop_etl.domain.texts import Text

Texts = dict[str, dict[str, str]]  # a page's texts, by key and then by language
_SHARE_IN_WHOLE_LIST = 1 / 3  # of the usual establishments; a list with fewer is a selection
_SHARE_IN_SURE_LIST = 5 / 6  # with so many, a list is whole though no total says so


class Region(NamedTuple):
    """One of the areas that a system's establishments are grouped in."""

    name: str
    words: tuple[str, ...] = ()  # other ways in which reports name it
    code: int | None = None  # its own
    establishment_codes: tuple[range, ...] = ()
    establishment_words: tuple[str, ...] = ()  # a name with one of these is of this region


class Size(NamedTuple):
    """How large a system is, in any year that its reports may be of."""

    fewest_people: int
    most_people: int
    establishments: int


class DefaultRates(NamedTuple):
    """The rates that a scenario assumes where the history cannot measure them."""

    months_on_remand: float
    conviction_rate: float
    months_served: float
    months_held: float  # the whole stay, of everyone


@dataclass(frozen=True, eq=False)
class System:
    """A prison system. docs/systems.md explains each field."""

    folder: Path
    id: str
    country: Text
    agency: str
    signs: tuple[str, ...]
    time_zone: str
    first_report: date
    size: Size
    regions: Mapping[str, Region]  # by identifier, in the order in which they are shown
    parts: Mapping[str, tuple[str, ...]]  # the words for each part that counts are printed in
    sources: Mapping[str, tuple[str, ...]]  # the addresses of each
    default_rates: DefaultRates | None
    texts: Texts

    @cached_property
    def has_codes(self) -> bool:
        return any(region.establishment_codes for region in self.regions.values())

    @property
    def fewest_in_whole_list(self) -> int:
        """Return the fewest establishments that a list of them all may have."""
        return round(_SHARE_IN_WHOLE_LIST * self.size.establishments)

    @property
    def fewest_in_sure_list(self) -> int:
        """Return the fewest establishments that are summed with no total to check them by."""
        return round(_SHARE_IN_SURE_LIST * self.size.establishments)

    def region_of_code(self, code: str | None) -> str | None:
        """Return the region that has this code, or that has an establishment with it."""
        return self._regions_by_code.get(code or "")

    def is_code_of_region(self, code: str) -> bool:
        return code in self._codes_of_regions

    def in_own_words(self, texts: Texts) -> Texts:
        """Return a page's texts with this system's own, and with its country and its agency."""
        worded: Texts = {}
        for key, languages in (texts | self.texts).items():
            worded[key] = {}
            for language, text in languages.items():
                with_country = text.replace("{country}", self.country.in_language(language))
                worded[key][language] = with_country.replace("{agency}", self.agency)
        return worded

    @cached_property
    def _codes_of_regions(self) -> set[str]:
        return {str(region.code) for region in self.regions.values() if region.code}

    @cached_property
    def _regions_by_code(self) -> dict[str, str]:
        regions = {}
        for identifier, region in self.regions.items():
            if region.code:
                regions[str(region.code)] = identifier
            for codes in region.establishment_codes:
                regions.update(dict.fromkeys(map(str, codes), identifier))
        return regions
