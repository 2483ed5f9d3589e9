"""What a refresh changes: new months, revised figures, and how the projection moves."""

import duckdb

from prisonpop_etl.domain.findings import first_few, first_months
from prisonpop_etl.domain.observations import Key
from prisonpop_etl.domain.texts import say

# A warehouse of format 1 lacks a key's last columns.
_FIGURES = """(
    SELECT NULL::INTEGER AS span, NULL::INTEGER AS months_from, NULL::INTEGER AS months_to LIMIT 0
) UNION ALL BY NAME FROM {}.quality.figures WHERE provenance NOT IN ('imputed', 'estimated')"""
_OLD, _NEW = (f"({_FIGURES.format(catalog)})" for catalog in ("draft", "staging"))
_OLD_KEY = ", ".join(f"was.{name}" for name in Key._fields)
_SAME_KEY = " AND ".join(f"was.{name} IS NOT DISTINCT FROM now.{name}" for name in Key._fields)


def describe_changes(cursor: duckdb.DuckDBPyConnection) -> list[str]:
    """Compares the catalog `staging` with `draft`, which still holds what was published."""
    try:
        cursor.execute("FROM draft.quality.figures, draft.projections.national LIMIT 0")
    except duckdb.Error:
        count, first, last = cursor.sql(
            f"SELECT count(DISTINCT month), min(month), max(month) FROM {_NEW}"
        ).fetchall()[0]
        return (
            [
                say(
                    "New warehouse: {count} months, {first:%Y-%m} to {last:%Y-%m}.",
                    count=count,
                    first=first,
                    last=last,
                )
            ]
            if count
            else []
        )
    changes: list[str] = []
    months = cursor.sql(
        f"SELECT month FROM {_NEW} EXCEPT SELECT month FROM {_OLD} ORDER BY 1"
    ).fetchall()
    if months:
        changes.append(
            say("New months: {months}.", months=first_months((month for (month,) in months), 6))
        )
    revised = cursor.sql(
        f"SELECT {_OLD_KEY}, was.value, now.value "
        f"FROM {_OLD} AS was LEFT JOIN {_NEW} AS now ON {_SAME_KEY} "
        "WHERE was.value IS DISTINCT FROM now.value "
        "ORDER BY was.region NULLS FIRST, was.month DESC, was.value DESC"
    ).fetchall()
    if revised:
        size = len(Key._fields)
        listed = [
            say(
                "{month:%Y-%m} {figure} from {was:,} to {now}",
                month=row[0],
                figure=Key(*row[:size]).describe(),
                was=row[size],
                now=say("unknown") if row[-1] is None else say("{value:,}", value=row[-1]),
            )
            for row in revised
        ]
        changes.append(say("Revised figures: {listed}.", listed=first_few(listed)))
    moved = cursor.sql(
        "SELECT method, max(month), arg_max(was.persons, month), arg_max(now.persons, month) "
        "FROM draft.projections.national AS was "
        "JOIN staging.projections.national AS now USING (method, month) GROUP BY 1 ORDER BY 1"
    ).fetchall()
    changes += [
        say(
            "The {method} projection for {month:%Y-%m} moved from {was:,.0f} to {now:,.0f}.",
            method=method,
            month=month,
            was=was,
            now=now,
        )
        for method, month, was, now in moved
        if round(was) != round(now)
    ]
    return changes
