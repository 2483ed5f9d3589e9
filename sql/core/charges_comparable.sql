-- Charges on one list for all months: the offences that every month lists, and 'other' for the rest.
-- A month is left out if its list is short: it lacks offences that most lists around it have, and
-- that make up over 5% of their charges.
CREATE VIEW core.charges_comparable AS
WITH complete AS (
    FROM core.charges_by_offence
    WHERE month IN (
        SELECT month
        FROM core.charges_by_offence
        WHERE offence = 'other'
        GROUP BY month
        HAVING count(DISTINCT sex) <> 1 AND count(DISTINCT legal_status) <> 1
    )
),
lists AS (
    SELECT month, bool_or(provenance <> 'imputed') AS is_published, sum(is_published::INTEGER) OVER (ORDER BY month) AS position
    FROM complete
    GROUP BY month
),
shares AS (
    SELECT month, offence, sum(charges) / sum(sum(charges)) OVER (PARTITION BY month) AS share
    FROM complete
    GROUP BY month, offence
),
around AS (
    SELECT lists.month, offence, avg(share) AS share, count(*) AS listings
    FROM lists
    JOIN lists AS near ON near.is_published AND near.month <> lists.month AND abs(near.position - lists.position) <= 6
    JOIN shares ON shares.month = near.month
    GROUP BY 1, 2
    QUALIFY 2 * listings > max(listings) OVER (PARTITION BY lists.month)
),
short AS (
    SELECT month FROM around ANTI JOIN shares USING (month, offence) GROUP BY 1 HAVING sum(share) > 0.05
),
comparable AS (
    FROM complete ANTI JOIN short USING (month)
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
