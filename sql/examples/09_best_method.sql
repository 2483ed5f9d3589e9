-- Which method has erred least on this history?
SELECT method, round(avg(within_95::INTEGER), 2) AS held_95, round(avg(abs(error_percent)), 2) AS percent_error
FROM projections.errors
WHERE kind = 'backtest'
GROUP BY method
ORDER BY percent_error;
