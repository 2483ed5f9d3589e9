-- Each name that an establishment has been printed under.
CREATE VIEW core.establishment_names AS
SELECT
    establishment,
    establishment_name AS name,  -- The name as printed.
    min(month) AS first_month,  -- First month under this name.
    max(month) AS last_month  -- Last month under this name.
FROM raw.observations
WHERE establishment_name IS NOT NULL
GROUP BY 1, 2
ORDER BY 1, 3;
