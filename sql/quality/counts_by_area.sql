-- The accepted counts of the nation, each region and each establishment, a row a month. The
-- three levels stand together: do not sum it.
CREATE VIEW quality.counts_by_area AS
WITH cells AS (
    SELECT *, CASE measure WHEN 'capacity' THEN 'capacity_' ELSE '' END || concat_ws('_', sex, legal_status) AS cell
    FROM quality.figures
    WHERE measure IN ('persons', 'capacity') AND age_from IS NULL
)
SELECT
    month,
    region,
    establishment,
    max(value) FILTER (cell = '') AS persons,
    max(value) FILTER (cell = 'male') AS male,
    max(value) FILTER (cell = 'female') AS female,
    max(value) FILTER (cell = 'pretrial') AS pretrial,
    max(value) FILTER (cell = 'sentenced') AS sentenced,
    max(value) FILTER (cell = 'unclassified') AS unclassified,
    max(value) FILTER (cell = 'male_pretrial') AS male_pretrial,
    max(value) FILTER (cell = 'male_sentenced') AS male_sentenced,
    max(value) FILTER (cell = 'male_unclassified') AS male_unclassified,
    max(value) FILTER (cell = 'female_pretrial') AS female_pretrial,
    max(value) FILTER (cell = 'female_sentenced') AS female_sentenced,
    max(value) FILTER (cell = 'female_unclassified') AS female_unclassified,
    max(value) FILTER (cell = 'capacity_') AS capacity,
    CASE
        WHEN bool_or(provenance = 'imputed' AND measure = 'persons') THEN 'imputed'
        WHEN bool_or(provenance = 'corrected') THEN 'corrected'
        ELSE coalesce(max(provenance) FILTER (cell = ''), min(provenance) FILTER (measure = 'persons'), min(provenance))
    END AS provenance,
    max(provenance) FILTER (cell = 'capacity_') AS capacity_provenance
FROM cells
GROUP BY month, region, establishment;
