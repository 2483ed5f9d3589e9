-- People held in four wide bands: older months as published, and
-- later ones as exact sums of the eleven bands.
CREATE TABLE core.population_by_four_ages AS
WITH bands (age_from, age_to) AS (VALUES (18, 29), (30, 54), (55, 64), (65, NULL)),
published AS (
    SELECT month, region, sex, figures.age_from, figures.age_to, value AS persons, provenance
    FROM quality.figures
    SEMI JOIN bands ON bands.age_from = figures.age_from AND bands.age_to IS NOT DISTINCT FROM figures.age_to
    QUALIFY count(*) OVER (PARTITION BY month, region, sex) = 4
)
FROM published
UNION ALL
SELECT
    month,
    region,
    sex,
    bands.age_from,
    bands.age_to,
    sum(persons)::BIGINT,
    coalesce(max(provenance) FILTER (provenance IN ('corrected', 'estimated', 'imputed')), 'derived')
FROM core.population_by_age AS narrow
JOIN bands ON narrow.age_from BETWEEN bands.age_from AND coalesce(bands.age_to, 200)
WHERE month NOT IN (SELECT month FROM published)
GROUP BY month, region, sex, bands.age_from, bands.age_to
ORDER BY 1, 2, 3, 4;
