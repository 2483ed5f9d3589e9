-- People on remand by the months already held, and people sentenced by the sentence imposed.
-- Neither is a length of stay: long stays are over-represented among those held on one day.
CREATE TABLE core.durations AS
SELECT
    month,
    measure,  -- remand_time or sentence_length.
    months_from,
    months_to,
    value AS persons,
    provenance
FROM quality.figures
WHERE months_from IS NOT NULL AND coalesce(region, sex) IS NULL
ORDER BY 1, 2, 3;
