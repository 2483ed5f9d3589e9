-- People held and places in each establishment, by month. Establishments are known by code, or else by name.
CREATE TABLE core.population_by_establishment AS
WITH names AS (
    SELECT establishment, max((month, establishment_name))[2] AS name
    FROM raw.observations
    WHERE establishment_name IS NOT NULL
    GROUP BY establishment
)
SELECT
    month,
    region,
    establishment,
    names.name,  -- The establishment's latest printed name.
    counts.* EXCLUDE (month, region, establishment, capacity_provenance),
    persons / nullif(capacity, 0) - 1 AS overcrowding,
    capacity_provenance
FROM quality.counts_by_area AS counts
LEFT JOIN names USING (establishment)
WHERE establishment IS NOT NULL
ORDER BY month, establishment;
