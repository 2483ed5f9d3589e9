-- Everyone in custody, by its kind, in the months that have any count beside that of the establishments.
-- Unknown is NULL, and so is a total with an unknown part.
CREATE TABLE core.custody AS
WITH outside AS (
    SELECT
        month,
        max(value) FILTER (measure = 'house_arrest') AS house_arrest,
        max(value) FILTER (measure = 'electronic_monitoring') AS electronic_monitoring,
        max(value) FILTER (measure = 'police_custody') AS police_custody,
        if(bool_or(provenance = 'corrected'), 'corrected', min(provenance)) AS provenance
    FROM quality.figures
    WHERE measure IN ('house_arrest', 'electronic_monitoring', 'police_custody')
        AND coalesce(region, sex, legal_status) IS NULL
    GROUP BY month
)
SELECT
    month,
    persons,
    house_arrest,  -- People in house arrest (domiciliaria).
    electronic_monitoring,  -- People under electronic monitoring.
    police_custody,  -- People held in police stations, outside the establishments.
    persons + police_custody AS behind_bars,  -- People in establishments or in police custody: the demand for places.
    persons + house_arrest + electronic_monitoring + police_custody AS everyone,  -- All four.
    outside.provenance
FROM outside
LEFT JOIN (SELECT month, persons FROM core.population WHERE provenance <> 'imputed') USING (month)
ORDER BY month;
