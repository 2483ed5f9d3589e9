"""The simulated flows, durations and other custody, as printed tables."""

import math
from datetime import date

from prisonpop_etl.demo.printed_tables import PrintedTable, month_name
from prisonpop_etl.demo.world import FIRST_REPORT, MONTHS, World
from prisonpop_etl.domain.months import month_range, months_between
from prisonpop_etl.harmonize.apportion import apportion

_BANDS = [*(f"{n + (n > 0)} a {n + 5}" for n in range(0, 35, 5)), "36 y más"]
_ON_REMAND = (39, 20, 13, 9, 6, 4, 3, 6)  # percent in each band of months
_SENTENCED = (32, 26, 13, 10, 6, 4, 3, 6)  # and of years
_POLICE_CELLS_FILL = date(2020, 4, 1)


def further_tables(world: World, last_month: date) -> list[PrintedTable]:
    flows: list[list[str | int]] = []
    custody: list[list[str | int]] = []
    for month in month_range(FIRST_REPORT, last_month):
        index, dated = months_between(MONTHS[0], month), [str(month.year), month_name(month)]
        flows.append([*dated, *(int(n) for way in world.flows[index] for n in (*way, way.sum()))])
        filled = 1 - math.exp(-max(months_between(_POLICE_CELLS_FILL, month), 0) / 20)
        monitored = int(0.04 * world.stocks[index].sum())
        custody.append([*dated, monitored, round(6_000 + 15_000 * filled)])
    statuses = ["Sindicados", "Condenados", "Total"]
    pretrial, sentenced, _ = world.stocks[months_between(MONTHS[0], last_month)].sum(axis=0)
    return [
        PrintedTable(
            "Movimiento",
            ["Ingresos y salidas de la población intramural"],
            [["Año", "Mes", *["Ingresos"] * 3, *["Salidas"] * 3], ["", "", *statuses * 2]],
            flows,
        ),
        PrintedTable(
            "Custodia",
            ["PPL con vigilancia electrónica y en estaciones de policía"],
            [["Año", "Mes", "Vigilancia electrónica", "Estaciones de policía y URI"]],
            custody,
        ),
        _durations("Sindicados", "Meses de detención", int(pretrial), _ON_REMAND, last_month),
        _durations("Condenados", "Años de condena", int(sentenced), _SENTENCED, last_month),
    ]


def _durations(
    who: str, heading: str, total: int, shares: tuple[int, ...], month: date
) -> PrintedTable:
    people = apportion(total, dict(zip(_BANDS, map(float, shares), strict=True)))
    rows: list[list[str | int]] = [[*row] for row in (*people.items(), ("Total", total))]
    title = [f"{who} por {heading.lower()}", f"{month_name(month)} de {month.year}"]
    return PrintedTable(who, title, [[heading, "Personas"]], rows)
