-- Which establishments are the most crowded now?
SELECT establishment, name, persons, capacity, round(100 * overcrowding) AS percent_over
FROM core.population_by_establishment
WHERE month = (SELECT max(month) FROM core.population_by_establishment)
ORDER BY overcrowding DESC
LIMIT 10;
