-- Each name that an establishment has been printed under, and why it is taken to be that one's.
CREATE VIEW core.establishment_names AS
WITH printed AS (
    SELECT
        establishment,
        establishment_name AS name,  -- The name as printed.
        min(month) AS first_month,  -- First month under this name.
        max(month) AS last_month,  -- Last month under this name.
        max((month, region))[2] AS region
    FROM raw.observations
    WHERE establishment_name IS NOT NULL
    GROUP BY 1, 2
)
SELECT
    printed.*,
    coalesce(link, 'code') AS link,
    evidence,  -- What speaks for the link, or for the likely match; NULL for a code.
    link_id,
    likely_match,
    evidence_es
FROM printed
LEFT JOIN raw.establishment_links USING (establishment, name)
ORDER BY 1, 3, 2;
