# What the page knows. Every query has a total order and rounds its sums, so that the same
# warehouse gives the same bytes.

# SQL that a query takes in by writing $name.
fragments:
  weakest: arg_max(provenance, strpos('reported derived corrected estimated imputed', provenance))
  area: coalesce('establishment/' || establishment, 'region/' || region, 'nation')
  bounds: >-
    round(lower_80)::BIGINT AS lower_80, round(upper_80)::BIGINT AS upper_80,
    round(lower_95)::BIGINT AS lower_95, round(upper_95)::BIGINT AS upper_95
  # These add the column where an older warehouse has none.
  or_no_capacity_provenance: UNION ALL BY NAME SELECT NULL::VARCHAR AS capacity_provenance WHERE false
  or_no_spanish: UNION ALL BY NAME SELECT NULL::VARCHAR AS message_es WHERE false

# Tables and columns that an older warehouse lacks, by the query that needs them.
needs:
  outlook: [projections.outlook]
  flows: [core.flows]
  custody: [core.custody]
  durations: [core.durations]
  misses: [projections.errors.missed_80, projections.errors.missed_95]
  questions: [quality.questions, quality.disputes]

# Each becomes a list of records under its name.
records:
  about: >-
    SELECT *, (SELECT max(retrieved_at)::DATE FROM raw.files) AS retrieved_on,
      (SELECT count(*) FROM raw.files) AS files, (SELECT count(*) FROM quality.findings) AS findings
    FROM quality.warehouse
  projections: FROM projections.national ORDER BY method, month
  outlook: FROM projections.outlook ORDER BY month
  events: SELECT name, first_month FROM raw.events ORDER BY first_month, name

  # Whose figures were accepted for each topic. A file of observations may name a source a row.
  sources: >-
    WITH used AS (
      SELECT CASE
          WHEN measure IN ('admissions', 'releases') THEN 'flows'
          WHEN measure IN ('remand_time', 'sentence_length') THEN 'durations'
          WHEN measure IN ('house_arrest', 'electronic_monitoring', 'police_custody') THEN 'custody'
          WHEN measure = 'charges' THEN 'offence'
          WHEN age_from IS NOT NULL THEN 'age'
          WHEN establishment IS NOT NULL THEN 'establishment'
          WHEN region IS NOT NULL THEN 'region'
          ELSE 'nation' END AS topic,
        unnest(observation_ids) AS observation_id
      FROM quality.figures
    ), cited AS (
      SELECT topic, sha256, labels FROM used LEFT JOIN raw.observations USING (observation_id)
      UNION ALL SELECT 'residents', sha256, NULL FROM core.residents
    )
    SELECT topic, CASE WHEN simulated THEN 'simulated' ELSE coalesce(kind, 'corrections') END AS kind,
      CASE WHEN kind = 'observations' AND NOT simulated THEN coalesce(nullif(labels, ''), name) END AS name
    FROM cited LEFT JOIN raw.files USING (sha256) GROUP BY 1, 2, 3 ORDER BY 1, count(*) DESC, 2, 3

  establishments: >-
    SELECT establishment AS id, max(name) AS name, arg_max(region, (month, region)) AS region
    FROM core.population_by_establishment GROUP BY 1 ORDER BY 1
  names: SELECT establishment AS id, name, first_month, last_month FROM core.establishment_names ORDER BY 1, 3, 2
  offences: >-
    SELECT DISTINCT offence AS id, name AS es, name_en AS en
    FROM core.charges_by_offence LEFT JOIN core.offences USING (offence) ORDER BY 1

  rates: SELECT month, male_rate_per_100k AS male, female_rate_per_100k AS female FROM core.incarceration_rate ORDER BY month
  ages: >-
    SELECT month, held.sex, held.age_from, held.age_to, sum(held.persons)::BIGINT AS persons,
      $weakest AS provenance, 1e5 * sum(held.persons) / nullif(max(residents.persons), 0) AS rate
    FROM core.population_by_age AS held
    LEFT JOIN core.residents
      ON (year, residents.sex, residents.age_from) = (year(month), held.sex, held.age_from)
    WHERE month = (SELECT max(month) FROM core.population_by_age) GROUP BY 1, 2, 3, 4 ORDER BY 3, 2, 4
  backcast: >-
    SELECT month, round(sum(at_base_rates)) AS expected
    FROM projections.censal_ratio_backcast GROUP BY month ORDER BY month

  flows: >-
    SELECT month, span, admissions, releases, change_in_persons, gap, provenance FROM core.flows
    WHERE coalesce(admissions, releases) IS NOT NULL ORDER BY month, span
  custody: FROM core.custody ORDER BY month
  durations: FROM core.durations QUALIFY month = max(month) OVER (PARTITION BY measure) ORDER BY ALL

  accuracy: >-
    SELECT kind, method, round(avg(abs(error_percent)) FILTER (months_ahead <= 12) / 100, 5) AS near,
      round(avg(abs(error_percent)) FILTER (months_ahead > 12) / 100, 5) AS far,
      avg(within_95::INTEGER) AS within_95, count(DISTINCT origin) AS origins
    FROM projections.errors GROUP BY kind, method ORDER BY kind, method <> 'combined', near, method
  misses: >-
    SELECT kind, method, count(missed_80) AS outcomes,
      avg((missed_80 > 0)::INTEGER) AS above_80, avg((missed_80 < 0)::INTEGER) AS below_80,
      avg((missed_95 > 0)::INTEGER) AS above_95, avg((missed_95 < 0)::INTEGER) AS below_95
    FROM projections.errors GROUP BY kind, method HAVING outcomes > 0 ORDER BY kind, method <> 'combined', method
  model: SELECT model FROM projections.sarima_candidates WHERE chosen AND sex IS NULL AND legal_status IS NULL ORDER BY 1
  autocorrelations: >-
    SELECT lag_months, acf, bound_95 FROM projections.sarima_autocorrelations
    WHERE series = 'residual' AND sex IS NULL AND legal_status IS NULL ORDER BY ALL
  residuals: >-
    SELECT round(normal_quantile, 3) AS quantile, round(residual, 3) AS residual FROM projections.sarima_residuals
    WHERE sex IS NULL AND legal_status IS NULL ORDER BY ALL

  coverage: FROM quality.coverage ORDER BY month
  questions: SELECT count(*) AS open FROM quality.questions
  set_aside: >-
    SELECT name AS file_name, message, message_es FROM (FROM raw.files $or_no_spanish)
    WHERE status IN ('partial', 'refused') AND (kind IS DISTINCT FROM 'zip' OR status = 'refused') ORDER BY ALL
  findings: >-
    SELECT severity, month, file_name, message, message_es FROM (FROM quality.findings $or_no_spanish)
    ORDER BY list_position(['error', 'warning', 'info'], severity), month NULLS FIRST, 3, 4, 5 LIMIT 500

# Long monthly tables, stored by column for each value of the first one.
series:
  # A month's total can be reported while its split by sex or status is only estimated.
  area_history: >-
    WITH parts AS (
      SELECT $area AS id, month,
        $weakest FILTER (sex IS NULL) AS status_provenance, $weakest FILTER (legal_status IS NULL) AS sex_provenance
      FROM quality.figures WHERE measure = 'persons' AND age_from IS NULL AND (sex IS NULL) <> (legal_status IS NULL)
      GROUP BY 1, 2
    )
    SELECT id, month, persons, provenance, capacity,
      if(capacity IS NULL, NULL, coalesce(capacity_provenance, provenance)) AS capacity_provenance,
      pretrial, sentenced, status_provenance, male, female, sex_provenance
    FROM (
      SELECT $area AS id, * FROM (
        FROM core.population UNION ALL BY NAME FROM core.population_by_region
        UNION ALL BY NAME FROM core.population_by_establishment $or_no_capacity_provenance)
    ) LEFT JOIN parts USING (id, month) ORDER BY ALL
  area_projections: >-
    SELECT $area AS id, month, round(persons)::BIGINT AS persons, $bounds
    FROM (FROM projections.combined_by_region UNION ALL BY NAME FROM projections.combined_by_establishment)
    QUALIFY origin = max(origin) OVER () ORDER BY ALL
  # A month is partial if its rows do not cover both sexes in both legal statuses.
  offence_history: >-
    SELECT offence, month, sum(charges)::BIGINT AS total, $weakest AS provenance,
      sum(if(sex IS NULL, 2, 1) * if(legal_status IS NULL, 2, (legal_status <> 'unclassified')::INTEGER)) < 4 AS is_partial,
      sum(charges) FILTER (legal_status = 'pretrial')::BIGINT AS pretrial,
      sum(charges) FILTER (legal_status = 'sentenced')::BIGINT AS sentenced,
      sum(charges) FILTER (sex = 'male')::BIGINT AS male, sum(charges) FILTER (sex = 'female')::BIGINT AS female
    FROM core.charges_by_offence GROUP BY offence, month ORDER BY 1, 2
  # The model's 'other' is not the history's: it also takes the offences that could not be fitted.
  # `sex` names the only sex that was fitted, where the other was not.
  offence_projections: >-
    SELECT offence, month, round(charges)::BIGINT AS charges, $bounds, sex
    FROM (
      SELECT offence, month, sum(charges) AS charges, sum(lower_80) AS lower_80, sum(upper_80) AS upper_80,
        sum(lower_95) AS lower_95, sum(upper_95) AS upper_95, if(count(DISTINCT sex) = 1, min(sex), NULL) AS sex
      FROM projections.offence_model WHERE variant = 'plain' AND offence <> 'other'
        AND origin = (SELECT max(origin) FROM projections.offence_model)
      GROUP BY offence, month
    ) ORDER BY 1, 2
  past_projections: >-
    SELECT kind || '/' || strftime(origin, '%Y-%m') AS id, month, round(persons)::BIGINT AS persons, $bounds
    FROM (
      SELECT 'backtest' AS kind, * FROM projections.backtest
      UNION ALL BY NAME SELECT 'published' AS kind, * FROM raw.past_projections WHERE sex IS NULL AND legal_status IS NULL
    ) SEMI JOIN projections.errors USING (kind, method, origin) WHERE method = 'combined' ORDER BY ALL
