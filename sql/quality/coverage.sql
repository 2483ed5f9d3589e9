-- Which tables have each month, from the first month of the history to the last.
CREATE VIEW quality.coverage AS
WITH calendar AS (
    SELECT unnest(generate_series(min(month), max(month), INTERVAL 1 MONTH))::DATE AS month
    FROM quality.figures
    WHERE measure IN ('persons', 'charges', 'capacity')
),
tables AS (
    SELECT month, 'population' AS name, provenance FROM core.population WHERE persons IS NOT NULL
    UNION SELECT month, 'region', provenance FROM core.population_by_region
    UNION SELECT month, 'establishment', provenance FROM core.population_by_establishment
    UNION SELECT month, 'age', provenance FROM core.population_by_age
    UNION SELECT month, 'offence', provenance FROM core.charges_by_offence
),
weakest AS (
    SELECT
        month,
        name,
        arg_max(
            provenance,
            list_position(['reported', 'derived', 'corrected', 'estimated', 'imputed'], provenance)
        ) AS provenance
    FROM tables
    GROUP BY month, name
)
SELECT
    month,
    max(provenance) FILTER (name = 'population') AS population,  -- Provenance of the national total; NULL if missing.
    max(provenance) FILTER (name = 'region') AS by_region,  -- Weakest provenance by region; NULL if missing.
    max(provenance) FILTER (name = 'establishment') AS by_establishment,  -- The same by establishment.
    max(provenance) FILTER (name = 'age') AS by_age,  -- The same by age.
    max(provenance) FILTER (name = 'offence') AS by_offence  -- The same by offence.
FROM calendar
LEFT JOIN weakest USING (month)
GROUP BY month
ORDER BY month;
