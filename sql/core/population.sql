-- People held nationally, a row for each month with a published figure. Unknown is NULL. Provenance
-- is imputed if the people are, else corrected if any figure is, else that of the total.
-- quality.figures has it for each figure.
CREATE TABLE core.population AS
SELECT * EXCLUDE (region, establishment)
FROM quality.counts_by_area
WHERE region IS NULL
ORDER BY month;
