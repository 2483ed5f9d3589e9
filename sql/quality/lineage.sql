-- Each accepted figure beside each file and cell that it rests on.
CREATE VIEW quality.lineage AS
WITH printed AS (
    SELECT o.observation_id, f.name AS file_name, o.sha256, o.location, o.value, NULL AS reason
    FROM raw.observations AS o
    JOIN raw.files AS f USING (sha256)
    UNION ALL
    SELECT observation_id, 'corrections.csv', NULL, location, value, reason
    FROM raw.corrections
),
links AS (
    SELECT * EXCLUDE (observation_ids), unnest(observation_ids) AS observation_id
    FROM quality.figures
)
SELECT
    links.*,
    printed.file_name,
    printed.sha256,
    printed.location,
    printed.value AS printed_value,  -- The value in that cell.
    printed.reason  -- The user's reason, if the cell is a correction.
FROM links
JOIN printed USING (observation_id);
