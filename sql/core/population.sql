-- People held nationally, a row for each month with a published figure. Unknown is NULL. Provenance
-- is that of the total, or corrected if any figure is; quality.figures has it for each figure.
CREATE TABLE core.population AS
SELECT * EXCLUDE (region, establishment)
FROM quality.counts_by_area
WHERE region IS NULL
ORDER BY month;
