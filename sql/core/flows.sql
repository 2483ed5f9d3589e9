-- National entries to and exits from the establishments, against the change in the people held.
-- A year's flow may stand beside its months': sum only rows of one span.
CREATE TABLE core.flows AS
WITH published AS (
    SELECT
        month,
        coalesce(span, 1) AS span,
        max(value) FILTER (measure = 'admissions' AND legal_status IS NULL) AS admissions,
        max(value) FILTER (measure = 'admissions' AND legal_status = 'pretrial') AS admissions_pretrial,
        max(value) FILTER (measure = 'admissions' AND legal_status = 'sentenced') AS admissions_sentenced,
        max(value) FILTER (measure = 'releases' AND legal_status IS NULL) AS releases,
        max(value) FILTER (measure = 'releases' AND legal_status = 'pretrial') AS releases_pretrial,
        max(value) FILTER (measure = 'releases' AND legal_status = 'sentenced') AS releases_sentenced,
        if(bool_or(provenance = 'corrected'), 'corrected', min(provenance)) AS provenance
    FROM quality.figures
    WHERE measure IN ('admissions', 'releases') AND coalesce(region, sex) IS NULL
    GROUP BY 1, 2
),
held AS (
    SELECT month, persons FROM core.population WHERE provenance <> 'imputed'
)
SELECT
    published.month,
    span,  -- The months that the flows cover, ending with this one.
    admissions,  -- Entries.
    admissions_pretrial,  -- Entries of people awaiting a sentence.
    admissions_sentenced,  -- Entries of people already sentenced.
    releases,  -- Exits.
    releases_pretrial,  -- Exits of people awaiting a sentence.
    releases_sentenced,  -- Exits of sentenced people.
    closing.persons - opening.persons AS change_in_persons,  -- Over the same months; NULL if a count is missing.
    closing.persons - opening.persons - admissions + releases AS gap,  -- The change that the flows do not account for.
    provenance
FROM published
LEFT JOIN held AS closing ON closing.month = published.month
LEFT JOIN held AS opening ON opening.month = published.month - to_months(span)
ORDER BY 1, 2;
