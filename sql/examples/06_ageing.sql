-- Is the prison population ageing? Each June, from bands that are never estimated.
SELECT year(month) AS year, round(100 * sum(persons) FILTER (age_from >= 55) / sum(persons), 1) AS percent_55_plus
FROM core.population_by_four_ages
WHERE month(month) = 6
GROUP BY year
ORDER BY year;
