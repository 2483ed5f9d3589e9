"""Invented figures. All tables cut from one census agree with each other."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from itertools import product
from random import Random

from prisonpop_etl.domain.observations import ELEVEN_BANDS, SEXES, STATUSES, AgeBand, Key
from tests.support import REGIONS

from .wording import OFFENCES, TOWNS

FOUR_BANDS = (AgeBand(18, 29), AgeBand(30, 54), AgeBand(55, 64), AgeBand(65, None))
AGE_WEIGHTS = dict(zip(ELEVEN_BANDS, (16, 20, 18, 15, 11, 7, 5, 4, 2, 1, 1), strict=True))
AGE_WEIGHTS |= dict(zip(FOUR_BANDS, (40, 52, 6, 2), strict=True))
LOOK_ALIKES = {"home": 0.55, "tagged": 0.06}  # their size beside the intramural population
TIME = {"period", "year", "month"}  # a whole date, or its two parts
PLACE = {"establishment", "code", "name"}  # code and name in one label, or apart
FIELDS = {
    "region": ("region", "establishment"),
    "establishment": ("establishment",),
    "sex": ("sex",),
    "legal_status": ("legal_status",),
    "age": ("age_from", "age_to"),
    "offence": ("offence",),
}


def summed(cells: dict[Key, int], dimension: str) -> dict[Key, int]:
    blank, sums = dict.fromkeys(FIELDS[dimension]), Counter()
    for key, value in cells.items():
        sums[key._replace(**blank)] += value
    return dict(sums)


@dataclass
class Cube:
    """The finest cells of a table."""

    cells: dict[Key, int]
    partial: tuple[str, ...] = ()  # dimensions shown only in part, which have no total

    @cached_property
    def true(self) -> dict[Key, int]:
        layers = [self.cells]
        for dimension, fields in FIELDS.items():
            if dimension not in self.partial and any(getattr(k, fields[0]) for k in self.cells):
                layers += [summed(layer, dimension) for layer in layers]
        true = {key: value for layer in layers for key, value in layer.items()}
        wide = Counter()
        for (key, value), band in product(true.items(), FOUR_BANDS):
            if key.band and band.contains(key.band):
                wide[key._replace(age_from=band.first, age_to=band.last)] += value
        return true | wide

    @cached_property
    def look_alikes(self) -> dict[str, "Cube"]:
        return {
            name: Cube({key: int(n * size) + n % 7 + 1 for key, n in self.cells.items()})
            for name, size in LOOK_ALIKES.items()
        }

    def members(self, dimension: str, at: dict | None = None) -> list:
        """The values that a dimension takes, given those of the dimensions outside it."""
        at, keys = at or {}, self.cells
        if dimension == "population":
            return ["intramural", *LOOK_ALIKES]
        if dimension in PLACE:
            codes = (k.establishment for k in keys if at.get("region", k.region) == k.region)
            values = [at["establishment"]] if "establishment" in at else codes
        elif dimension == "month":
            year = at.get("year")
            values = sorted(k.month.month for k in keys if year in (None, k.month.year))
        elif dimension == "year":
            values = (k.month.year for k in keys)
        else:
            field = {"period": "month", "age": "band"}.get(dimension, dimension)
            values = (getattr(k, field) for k in keys)
        return [value for value in dict.fromkeys(values) if value is not None]

    def at(self, population: str = "intramural", **at) -> int | None:
        if population == "all":
            parts = [self.at(name, **at) for name in self.members("population")]
            return None if None in parts else sum(parts)
        if population != "intramural":
            return self.look_alikes[population].at(**at)
        last = next(reversed(self.cells))
        month = at.pop("period", last.month)
        month = date(at.pop("year", month.year), at.pop("month", month.month), 1)
        at["age_from"], at["age_to"] = at.pop("age", (None, None))
        at.setdefault("measure", "charges" if last.offence else "persons")
        return self.true.get(Key(month, **at))


class Census:
    """One month's prisons, and the months leading up to it."""

    def __init__(self, rng: Random, month: date, statuses=STATUSES[:2], bands=ELEVEN_BANDS):
        self.rng, self.month, self.bands = rng, month, bands
        self.people, self.capacity = {}, {}
        shares = {"pretrial": 0.3, "sentenced": 0.7, "unclassified": 0.004}
        for region in REGIONS:
            codes = sorted(rng.sample(list(TOWNS[region]), rng.randint(3, 8)))
            for code in codes:
                size = rng.choice((150, 900, 3000, 7000)) * rng.uniform(0.6, 1.4)
                women = 0.1 if code == codes[0] else rng.choice((0, 0, 0.05, 0.12))
                place = Key(month, region, code)
                self.capacity[place._replace(measure="capacity")] = int(size * rng.uniform(0.6, 1))
                for sex, status in product(SEXES, statuses):
                    share = shares[status] * (women if sex == "female" else 1)
                    count = int(size * share * rng.uniform(0.7, 1.3))
                    self.people[place._replace(sex=sex, legal_status=status)] = count
        self.regional = summed(self.people, "establishment")

    @cached_property
    def ages(self) -> dict[Key, int]:
        cells = {}
        for key, total in self.regional.items():
            weights = [AGE_WEIGHTS[band] * self.rng.uniform(0.8, 1.2) for band in self.bands]
            counts = [int(total * weight / sum(weights)) for weight in weights]
            counts[1] += total - sum(counts)
            for band, count in zip(self.bands, counts, strict=True):
                cells[key._replace(age_from=band.first, age_to=band.last)] = count
        return cells

    @cached_property
    def charges(self) -> dict[Key, int]:
        articles = [*self.rng.sample(list(OFFENCES), self.rng.randint(8, 18)), "other"]
        return {
            key._replace(offence=article, measure="charges"): int(
                total * (0.3 if article == "other" else 0.7 / rank) * self.rng.uniform(0.8, 1.2)
            )
            for rank, article in enumerate(articles, start=3)
            for key, total in self.regional.items()
        }

    @cached_property
    def series(self) -> dict[Key, int]:
        latest, cells = summed(self.capacity, "establishment") | self.regional, {}
        for back in range(self.month.month + self.rng.choice((11, 23)), -1, -1):
            year, index = divmod(self.month.year * 12 + self.month.month - 1 - back, 12)
            for key, value in latest.items():
                drift = back and back * 0.003 + self.rng.uniform(-0.004, 0.004)
                cells[key._replace(month=date(year, index + 1, 1))] = round(value * (1 - drift))
        return cells

    def cube(self, *dimensions: str, capacity: bool = False) -> Cube:
        kept = set(dimensions) | ({"region", "establishment"} if PLACE & set(dimensions) else set())
        if kept & TIME:
            cells = {k: n for k, n in self.series.items() if capacity or k.measure == "persons"}
        elif kept & {"age", "offence"}:
            cells = self.ages if "age" in kept else self.charges
        else:
            cells = (self.capacity if capacity else {}) | self.people
        for dimension in FIELDS:
            if dimension not in kept:
                cells = summed(cells, dimension)
        return Cube(cells)
