-- Where does the largest share of people await a sentence?
SELECT region, round(100 * pretrial / persons, 1) AS percent_pretrial
FROM core.population_by_region
WHERE month = (SELECT max(month) FROM core.population_by_region WHERE pretrial IS NOT NULL)
ORDER BY 2 DESC;
