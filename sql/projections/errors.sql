-- Each backtest forecast, and each projection that was really published, beside what happened.
CREATE VIEW projections.errors AS
WITH forecasts AS (
    SELECT 'backtest' AS kind, * FROM projections.backtest
    UNION ALL
    SELECT 'published', * EXCLUDE (sex, legal_status)
    FROM raw.past_projections
    WHERE sex IS NULL AND legal_status IS NULL
),
outcomes AS (
    SELECT month, persons AS actual FROM core.population WHERE provenance <> 'imputed' AND persons > 0
)
SELECT
    kind,  -- backtest or published.
    method,
    origin,
    month,
    date_diff('month', origin, month) AS months_ahead,
    persons,
    actual,  -- People held.
    100 * (persons / actual - 1) AS error_percent,  -- Positive if the projection was too high.
    actual BETWEEN lower_80 AND upper_80 AS within_80,  -- Whether the 80% interval held.
    actual BETWEEN lower_95 AND upper_95 AS within_95,  -- Whether the 95% interval held.
    100 * (upper_80 - lower_80 + 10 * greatest(lower_80 - actual, actual - upper_80, 0)) / actual AS score_80,  -- Interval score, in percent of the outcome. Lower is better.
    100 * (upper_95 - lower_95 + 40 * greatest(lower_95 - actual, actual - upper_95, 0)) / actual AS score_95,  -- The same for the 95% interval.
    (actual > upper_80)::INTEGER - (actual < lower_80)::INTEGER AS missed_80,  -- 1 if the outcome was over the 80% interval, -1 if under it, and else 0.
    (actual > upper_95)::INTEGER - (actual < lower_95)::INTEGER AS missed_95  -- The same for the 95% interval.
FROM forecasts
JOIN outcomes USING (month);
