-- Which offences grew most, on a list that is the same in every month?
WITH monthly AS (SELECT month, offence, sum(charges) AS charges FROM core.charges_comparable GROUP BY ALL)
SELECT offence, arg_min(charges, month) AS at_first, arg_max(charges, month) AS at_last
FROM monthly
GROUP BY offence
ORDER BY at_last / at_first DESC;
