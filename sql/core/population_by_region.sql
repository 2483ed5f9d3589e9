-- People held and places in each of INPEC's six regions, by month.
CREATE TABLE core.population_by_region AS
SELECT * EXCLUDE (establishment), persons / nullif(capacity, 0) - 1 AS overcrowding
FROM quality.counts_by_area
WHERE region IS NOT NULL AND establishment IS NULL
ORDER BY month, region;
