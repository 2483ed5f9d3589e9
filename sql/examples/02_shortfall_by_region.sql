-- Which regions will be shortest of places in a year?
SELECT region, persons, capacity, shortfall, upper_80 - capacity AS shortfall_if_high
FROM projections.combined_by_region
WHERE date_diff('month', origin, month) = 12
ORDER BY shortfall DESC;
