-- Charges on one list for all months: the offences that every month lists, and 'other' for the rest.
CREATE VIEW core.charges_comparable AS
WITH complete AS (
    FROM core.charges_by_offence
    WHERE month IN (SELECT month FROM core.charges_by_offence WHERE offence = 'other')
),
always_listed AS (
    SELECT offence
    FROM complete
    GROUP BY offence
    HAVING count(DISTINCT month) = (SELECT count(DISTINCT month) FROM complete)
)
SELECT
    month,
    coalesce(always_listed.offence, 'other') AS offence,  -- The article, or 'other' for all offences that some month does not list.
    sex,
    legal_status,
    sum(charges)::BIGINT AS charges,
    CASE
        WHEN count(*) = 1 THEN max(provenance)
        ELSE coalesce(max(provenance) FILTER (provenance IN ('corrected', 'imputed')), 'derived')
    END AS provenance
FROM complete
LEFT JOIN always_listed ON always_listed.offence = complete.offence
GROUP BY 1, 2, 3, 4
ORDER BY 1, 2, 3, 4;
