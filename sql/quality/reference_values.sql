-- The system's reference counts, beside the warehouse's. They only check the history, and never
-- enter it.
CREATE TABLE quality.reference_values AS
WITH paired AS (
    SELECT counts.*, CASE sex WHEN 'male' THEN male WHEN 'female' THEN female ELSE persons END AS held
    FROM raw.reference_counts AS counts
    LEFT JOIN core.population ON population.month = counts.month AND provenance <> 'imputed'
)
SELECT
    month,
    sex,
    value::INTEGER AS reference,  -- The reference's figure.
    held AS persons,  -- The warehouse's figure; NULL if it has none.
    held - value AS difference,  -- The warehouse's less the reference's.
    source  -- Citation.
FROM paired
ORDER BY 1, 2;
