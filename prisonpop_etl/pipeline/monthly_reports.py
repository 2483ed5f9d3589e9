"""Which months have a report of their own."""

from datetime import date

from prisonpop_etl.warehouse.staging import Staging


def months_with_reports(staging: Staging) -> dict[date, list[str]]:
    """The files that break each month down. A series of national totals is not its report."""
    return dict(
        staging.query(
            "SELECT month, list(DISTINCT name ORDER BY name) FROM raw.observations "
            "JOIN raw.files USING (sha256) "
            "WHERE coalesce(region, offence, age_from::VARCHAR) IS NOT NULL GROUP BY month"
        )
    )
