-- How has the incarceration rate changed, December to December?
SELECT year(month) AS year, round(rate_per_100k) AS everyone, round(female_rate_per_100k) AS women
FROM core.incarceration_rate
WHERE month(month) = 12
ORDER BY year;
