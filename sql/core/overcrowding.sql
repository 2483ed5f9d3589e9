-- People held against places, nationally.
CREATE VIEW core.overcrowding AS
SELECT
    month,
    persons,
    capacity,
    persons - capacity AS shortfall,  -- People above capacity; negative if places are spare.
    persons / capacity - 1 AS overcrowding,
    CASE capacity_provenance WHEN 'imputed' THEN 'imputed' ELSE provenance END AS provenance
FROM core.population
WHERE persons IS NOT NULL AND capacity > 0
ORDER BY month;
