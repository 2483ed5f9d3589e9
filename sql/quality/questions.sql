-- What is open for a person to settle, with `prisonpop decide` or at the desk. The first unlocks most.
CREATE TABLE quality.questions AS
WITH open AS (
    SELECT *, row_number() OVER () AS position FROM (FROM raw.doubts UNION ALL FROM quality.disputes)
),
held AS (
    SELECT month, unnest(['population', 'region', 'establishment', 'age', 'offence']) AS breakdown,
        unnest([population, by_region, by_establishment, by_age, by_offence]) AS provenance
    FROM quality.coverage
),
-- A table with no month is taken to unlock one.
gains AS (
    SELECT question_id, count(DISTINCT month) AS months,
        count(DISTINCT (breakdown, coalesce(month::VARCHAR, sha256)))
            FILTER (coalesce(provenance, 'imputed') = 'imputed' AND breakdown <> '') AS unlocks
    FROM (SELECT *, unnest(if(months = [], [NULL], months)) AS month FROM open)
    LEFT JOIN held USING (month, breakdown)
    GROUP BY question_id
),
spread AS (
    SELECT question_id, count(DISTINCT sha256) AS files, sum(figures) AS figures,
        list_sort(list_distinct(flatten(list(labels)))) AS labels
    FROM open
    GROUP BY question_id
),
examples AS (
    SELECT open.*, name FROM open JOIN raw.files USING (sha256)
    QUALIFY row_number() OVER (PARTITION BY question_id ORDER BY recency, position) = 1
)
SELECT
    question_id AS id,  -- The question's identifier, for `prisonpop decide`.
    name AS file,  -- The newest file that raises it.
    place,
    title,
    cause,
    detail,
    spread.labels,  -- The labels or words that are not understood, in any of its files.
    files,  -- How many files raise it.
    gains.months,  -- How many months they are of.
    unlocks,  -- How many months of the history's five tables are missing or imputed for want of it.
    row_number() OVER (ORDER BY unlocks DESC, gains.months DESC, spread.figures DESC, question_id) AS rank,  -- 1 for the one to answer first.
    sha256,
    table_number,
    cause_es,
    detail_es
FROM examples
JOIN gains USING (question_id)
JOIN spread USING (question_id)
ORDER BY rank;
