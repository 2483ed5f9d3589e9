"""Lays figures out as printed tables, in a style that changes over the years."""

from collections import defaultdict
from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from prisonpop_etl.demo.world import MONTHS, World
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.reading.vocabulary import vocabulary_in
from prisonpop_etl.storage.system_files import default_system

NOTICE = "Cifras simuladas - no oficiales"
_MONTH_NAMES = [
    "enero",
    "febrero",
    "marzo",
    "abril",
    "mayo",
    "junio",
    "julio",
    "agosto",
    "septiembre",
    "octubre",
    "noviembre",
    "diciembre",
]
_WORDS = (
    {"male": "Hombres", "female": "Mujeres", "pretrial": "Sindicados", "sentenced": "Condenados"},
    {"male": "H", "female": "M", "pretrial": "SIND.", "sentenced": "COND."},
    {"male": "Masculino", "female": "Femenino", "pretrial": "Imputados", "sentenced": "Condenados"},
)
_SHORTENED = {
    "365": "Fab. tráf. y porte de armas de fuego o munic.",
    "208": "Acceso carnal abusivo con menor de cat",
}
Labels = Callable[[Key], tuple[str, ...]]


class PrintedTable(NamedTuple):
    sheet: str
    title: list[str]
    headings: list[list[str]]
    rows: list[list[str | int]]


def month_name(month: date) -> str:
    return _MONTH_NAMES[month.month - 1]


def monthly_tables(world: World, month: date) -> list[PrintedTable]:
    era = (month >= date(2016, 2, 1)) + (month.year >= 2020)
    words = _WORDS[era] | {"unclassified": "En actualización"}
    people = ("Población de internos", "POBLACIÓN RECLUSA", "Personas privadas de la libertad")[era]
    dated = (
        f"{month_name(month)} de {month.year}",
        f"Corte: {month_name(month)[:3]}-{month:%y}",
        f"Periodo {month:%Y-%m}",
    )[era]

    def split(key: Key) -> tuple[str, ...]:
        if key.measure == "capacity":
            return "Capacidad", ""
        sex, status = words[key.sex or ""], words[key.legal_status or ""]
        return (sex, status) if era else (status, sex)

    def region(key: Key) -> tuple[str, ...]:
        return ((key.region or "").replace("_", " ").title(),)

    def prison(key: Key) -> tuple[str, ...]:
        kind = "CPMS" if month.year >= 2019 and int(key.establishment or 0) % 2 else "EPMSC"
        return (
            *region(key),
            key.establishment or "",
            f"{kind} SIMULADO {chr(64 + int(key.establishment or 0) % 100)}",
        )

    def age(key: Key) -> tuple[str, ...]:
        band = f"{key.age_from} a {key.age_to} años" if key.age_to else f"{key.age_from} y más"
        return band, words[key.sex or ""]

    def offence(key: Key) -> tuple[str, ...]:
        known = vocabulary_in(None, default_system()).offences.articles.get(key.offence or "")
        name = known.name if known else "Otros delitos"
        return ((name.upper(), _SHORTENED.get(key.offence or "", name), name)[era],)

    held, ages = world.by_establishment(month), world.by_age(month)
    at_home = {key: value // 3 for key, value in held.items() if key.measure == "persons"}
    stub = ["Regional", "Código", "Establecimiento"]
    by_age = (
        _pivot(ages, ["Edad", "Sexo"], age, region)
        if era == 2
        else _pivot(ages, ["Regional"], region, age)
    )
    return [
        PrintedTable(
            "Establecimientos",
            [f"{people} intramural por establecimiento", dated],
            *_pivot(held, stub, prison, split),
        ),
        PrintedTable(
            "Domiciliaria",
            [f"{people} en domiciliaria por regional", dated],
            *_pivot(at_home, stub[:1], region, split),
        ),
        PrintedTable("Edades", [f"{people} intramural por edad", dated], *by_age),
        PrintedTable(
            "Delitos",
            [f"Perfil delictivo - {people} intramural", dated],
            *_pivot(world.by_offence(month), ["Modalidad delictiva"], offence, split),
        ),
    ]


def historical_series(world: World) -> PrintedTable:
    figures = {
        k: n for month in MONTHS if month.year < 2017 for k, n in world.national(month).items()
    }

    def split(key: Key) -> tuple[str, ...]:
        return (
            (_WORDS[0][key.legal_status], _WORDS[0][key.sex])
            if key.sex and key.legal_status
            else ("Capacidad", "")
        )

    headings, rows = _pivot(
        figures, ["Año", "Mes"], lambda key: (str(key.month.year), month_name(key.month)), split
    )
    return PrintedTable(
        "Serie", ["Serie histórica de la población intramural"], headings, rows[:-1]
    )


def _pivot(
    figures: dict[Key, int], stub: list[str], down: Labels, across: Labels
) -> tuple[list[list[str]], list[list[str | int]]]:
    """Headings and rows, with a column and a row of totals."""
    cells: dict[tuple[str, ...], dict[tuple[str, ...], int]] = defaultdict(lambda: defaultdict(int))
    total_row = ("Total", *[""] * (len(stub) - 1))
    depth = len(across(next(iter(figures))))
    total_column = ("Total", *[""] * (depth - 1))
    for key, value in figures.items():
        for row in (down(key), total_row):
            cells[row][across(key)] += value
            cells[row][total_column] += 0 if key.measure == "capacity" else value
    order = list(dict.fromkeys(across(key)[0] for key in figures))
    columns = [
        *sorted(dict.fromkeys(map(across, figures)), key=lambda c: order.index(c[0])),
        total_column,
    ]
    headings = [
        [*(stub if level == 0 else [""] * len(stub)), *(c[level] for c in columns)]
        for level in range(depth)
    ]
    labels = [*dict.fromkeys(map(down, figures)), total_row]
    return headings, [[*label, *(cells[label][column] for column in columns)] for label in labels]
