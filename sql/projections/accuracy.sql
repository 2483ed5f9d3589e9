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
    round(avg(score_95), 4) AS score_95  -- The same for the 95% interval.
FROM projections.errors
GROUP BY 1, 2, 3
ORDER BY 1, 2, 3;
