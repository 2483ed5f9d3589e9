-- People held by sex and age, in eleven bands. A month is either by region or, where only the
-- national table was published, has region NULL; never both.
CREATE TABLE core.population_by_age AS
SELECT month, region, sex, age_from, age_to, value AS persons, provenance
FROM quality.figures
WHERE (age_from = 18 AND age_to = 24)
    OR (age_from IN (25, 30, 35, 40, 45, 50, 55, 60, 65) AND age_to = age_from + 4)
    OR (age_from = 70 AND age_to IS NULL)
ORDER BY ALL;
