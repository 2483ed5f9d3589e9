-- One row about the warehouse as a whole.
CREATE TABLE quality.warehouse AS
SELECT
    (SELECT coalesce(bool_or(simulated), false) FROM raw.files WHERE status IN ('read', 'partial')) AS simulated,  -- Whether any figure comes from a file that says it is simulated.
    min(month) AS first_month,  -- First month with a national total.
    max(month) AS last_month  -- Last month with a national total.
FROM core.population
WHERE persons IS NOT NULL;
