-- Charges on one list for all months: the offences that every month lists, and 'other' for the rest.
-- A month is left out if its list is short: it lacks offences that most lists around it have, and
-- that make up over 5% of their charges.
CREATE VIEW core.charges_comparable AS
WITH complete AS (
    SELECT *, dense_rank() OVER (ORDER BY month) AS position
    FROM core.charges_by_offence
    WHERE month IN (
        SELECT month
        FROM core.charges_by_offence
        WHERE offence = 'other'
        GROUP BY month
        HAVING count(DISTINCT sex) <> 1 AND count(DISTINCT legal_status) <> 1
    )
),
shares AS (
    SELECT position, offence, sum(charges) / sum(sum(charges)) OVER (PARTITION BY position) AS share
    FROM complete
    GROUP BY position, offence
),
around AS (
    SELECT lists.position, near.offence, avg(near.share) AS share, count(*) AS listings
    FROM (SELECT DISTINCT position FROM shares) AS lists
    JOIN shares AS near ON abs(near.position - lists.position) BETWEEN 1 AND 6
    GROUP BY 1, 2
    QUALIFY 2 * listings > max(listings) OVER (PARTITION BY lists.position)
),
short AS (
    SELECT position FROM around ANTI JOIN shares USING (position, offence) GROUP BY 1 HAVING sum(share) > 0.05
),
comparable AS (
    FROM complete ANTI JOIN short USING (position)
),
always_listed AS (
    SELECT offence
    FROM comparable
    GROUP BY offence
    HAVING count(DISTINCT month) = (SELECT count(DISTINCT month) FROM comparable)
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
FROM comparable
LEFT JOIN always_listed ON always_listed.offence = comparable.offence
GROUP BY 1, 2, 3, 4
ORDER BY 1, 2, 3, 4;
