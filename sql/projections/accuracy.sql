-- Each method's errors by horizon. Methods that could not run from every origin have fewer forecasts.
CREATE TABLE projections.accuracy AS
SELECT
    kind,  -- backtest or published.
    method,
    months_ahead,
    count(*) AS forecasts,  -- How many forecasts are scored.
    round(avg(abs(error_percent)), 4) AS mape,  -- Mean absolute percentage error.
    round(avg(error_percent), 4) AS bias,  -- Mean percentage error; positive is too high.
    avg(within_80::INTEGER) AS coverage_80,  -- Share of outcomes within the 80% interval.
    avg(within_95::INTEGER) AS coverage_95,  -- Share of outcomes within the 95% interval.
    round(avg(score_80), 4) AS score_80,  -- Mean interval score, in percent of the outcome. Lower is better.
    round(avg(score_95), 4) AS score_95,  -- The same for the 95% interval.
    avg((missed_80 < 0)::INTEGER) AS below_80,  -- Share of outcomes under the 80% interval; it should be 0.1.
    avg((missed_80 > 0)::INTEGER) AS above_80,  -- Share of outcomes over it; it should be 0.1.
    avg((missed_95 < 0)::INTEGER) AS below_95,  -- Share of outcomes under the 95% interval; it should be 0.025.
    avg((missed_95 > 0)::INTEGER) AS above_95  -- Share of outcomes over it; it should be 0.025.
FROM projections.errors
GROUP BY 1, 2, 3
ORDER BY 1, 2, 3;
