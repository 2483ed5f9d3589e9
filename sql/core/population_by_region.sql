-- People held and places in each region, by month.
CREATE TABLE core.population_by_region AS
SELECT
    * EXCLUDE (establishment, capacity_provenance),
    persons / nullif(capacity, 0) - 1 AS overcrowding,
    capacity_provenance
FROM quality.counts_by_area
WHERE region IS NOT NULL AND establishment IS NULL
ORDER BY month, region;
