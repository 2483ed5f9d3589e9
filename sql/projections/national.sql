-- The national total by each method, from the latest origin. combined is the recommended one.
-- A method that failed keeps its last projection here, with that projection's own origin.
CREATE TABLE projections.national AS
SELECT method, origin, month, persons, lower_80, upper_80, lower_95, upper_95
FROM (
    FROM projections.combined
    UNION ALL FROM projections.sarima
    UNION ALL FROM projections.censal_ratio
    UNION ALL FROM projections.state_space
)
WHERE sex IS NULL
    AND legal_status IS NULL
    AND (
        origin = (SELECT max(month) FROM core.population WHERE persons IS NOT NULL)
        OR method IN (SELECT step FROM ledger.findings WHERE code = 'projection_failed')
    )
QUALIFY origin = max(origin) OVER (PARTITION BY method)
ORDER BY method, month;
