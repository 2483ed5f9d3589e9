-- What are women most often charged with? These are charges, not people.
SELECT offence, any_value(name_en) AS name, sum(charges) AS charges
FROM core.charges_by_offence
LEFT JOIN core.offences USING (offence)
WHERE sex = 'female' AND month = (SELECT max(month) FROM core.charges_by_offence)
GROUP BY offence
ORDER BY 3 DESC;
