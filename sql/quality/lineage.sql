-- Each accepted figure beside each file and cell that it rests on.
CREATE VIEW quality.lineage AS
WITH printed AS (
    SELECT o.observation_id, f.name AS file_name, o.sha256, o.location,
        CASE WHEN o.mended_from IS NULL THEN o.value END AS value,
        (SELECT string_agg(d.reason, '; ' ORDER BY d.decided_at) FROM quality.decisions AS d
            WHERE list_contains(o.decision_ids, d.id)) AS reason,
        o.is_ocr, o.mended_from, o.decision_ids
    FROM raw.observations AS o
    JOIN raw.files AS f USING (sha256)
    UNION ALL
    SELECT observation_id, 'corrections.csv', NULL, location, value, reason, false, NULL, NULL
    FROM raw.corrections
),
links AS (
    SELECT * EXCLUDE (observation_ids), unnest(observation_ids) AS observation_id
    FROM quality.figures
)
SELECT
    links.* EXCLUDE (span, months_from, months_to),
    printed.file_name,
    printed.sha256,
    printed.location,
    printed.value AS printed_value,  -- The value in that cell, or the sum of those cells; NULL if a person mended it.
    printed.reason,  -- The user's reasons, if the cell is a correction or was read by an answer.
    printed.is_ocr,  -- Whether the cell was recognized from a scan.
    printed.mended_from,  -- What the cell says, if a person mended it.
    printed.decision_ids,  -- The answers that it was read or accepted by; see quality.decisions.
    links.span,
    links.months_from,
    links.months_to
FROM links
JOIN printed USING (observation_id);
