-- People held per 100,000 residents of all ages, by that year's mid-year population.
CREATE VIEW core.incarceration_rate AS
WITH residents AS (
    SELECT
        year,
        sum(persons)::BIGINT AS everyone,
        sum(persons) FILTER (sex = 'male') AS men,
        sum(persons) FILTER (sex = 'female') AS women
    FROM core.residents
    GROUP BY year
)
SELECT
    month,
    persons,
    everyone AS residents,
    1e5 * persons / everyone AS rate_per_100k,  -- People held per 100,000 residents.
    1e5 * male / men AS male_rate_per_100k,  -- Men held per 100,000 male residents.
    1e5 * female / women AS female_rate_per_100k,  -- Women held per 100,000 female residents.
    provenance
FROM core.population
JOIN residents ON residents.year = year(month)
WHERE persons IS NOT NULL
ORDER BY month;
