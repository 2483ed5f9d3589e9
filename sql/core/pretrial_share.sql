-- The share of people held who await a sentence.
CREATE VIEW core.pretrial_share AS
SELECT
    month,
    persons,
    pretrial,
    pretrial / persons AS pretrial_share,  -- Pretrial over all people held, from 0 to 1.
    male_pretrial / nullif(male, 0) AS male_pretrial_share,  -- The same among men.
    female_pretrial / nullif(female, 0) AS female_pretrial_share,  -- The same among women.
    provenance
FROM core.population
WHERE pretrial IS NOT NULL AND persons > 0
ORDER BY month;
