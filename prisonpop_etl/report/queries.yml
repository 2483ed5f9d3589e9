# What the page knows. Each query becomes a list of records under its name.
about: >-
  SELECT *, (SELECT max(retrieved_at)::DATE FROM raw.files) AS retrieved_on,
    (SELECT count(*) FROM raw.files) AS files FROM quality.warehouse
population: SELECT month, persons, pretrial, sentenced, capacity, provenance FROM core.population ORDER BY month
projections: FROM projections.national ORDER BY method, month
accuracy: >-
  SELECT method, avg(abs(error_percent)) FILTER (months_ahead <= 12) / 100 AS near,
    avg(abs(error_percent)) FILTER (months_ahead > 12) / 100 AS far,
    avg(within_95::INTEGER) AS held, count(DISTINCT origin) AS origins
  FROM projections.errors WHERE kind = 'backtest' GROUP BY method ORDER BY method <> 'combined', near
events: SELECT name, first_month FROM raw.events ORDER BY first_month
rates: FROM core.incarceration_rate ORDER BY month
pyramid: >-
  SELECT month, held.sex, held.age_from, held.age_to, sum(held.persons)::BIGINT AS persons,
    max(provenance) AS provenance, 1e5 * sum(held.persons) / max(residents.persons) AS rate
  FROM core.population_by_age AS held
  LEFT JOIN core.residents
    ON (year, residents.sex, residents.age_from) = (year(month), held.sex, held.age_from)
  WHERE month = (SELECT max(month) FROM core.population_by_age) GROUP BY 1, 2, 3, 4 ORDER BY 3, 2
backcast: >-
  SELECT month, sum(at_base_rates) AS expected, sum(scaled_to_observed) AS observed
  FROM projections.censal_ratio_backcast GROUP BY month ORDER BY month
offences: >-
  SELECT month, offence, any_value(name) AS es, any_value(name_en) AS en, max(provenance) AS provenance,
    sum(charges) FILTER (legal_status = 'pretrial')::BIGINT AS pretrial,
    sum(charges) FILTER (legal_status = 'sentenced')::BIGINT AS sentenced
  FROM core.charges_by_offence JOIN core.offences USING (offence)
  WHERE offence IN (SELECT offence FROM core.charges_by_offence
    WHERE offence <> 'other' AND month = (SELECT max(month) FROM core.charges_by_offence)
    GROUP BY offence ORDER BY sum(charges) DESC LIMIT 6)
  GROUP BY month, offence ORDER BY month, offence
model: SELECT model FROM projections.sarima_candidates WHERE chosen AND sex IS NULL AND legal_status IS NULL
autocorrelations: >-
  FROM projections.sarima_autocorrelations
  WHERE series = 'residual' AND sex IS NULL AND legal_status IS NULL ORDER BY lag_months
residuals: >-
  SELECT residual, normal_quantile FROM projections.sarima_residuals
  WHERE sex IS NULL AND legal_status IS NULL ORDER BY normal_quantile
regions: >-
  SELECT held.month, region, held.persons, held.capacity, overcrowding, ahead.shortfall
  FROM core.population_by_region AS held
  LEFT JOIN (FROM projections.combined_by_region WHERE date_diff('month', origin, month) = 12) AS ahead USING (region)
  WHERE held.month = (SELECT max(month) FROM core.population_by_region) ORDER BY overcrowding DESC
crowded: >-
  SELECT month, establishment, name, persons, capacity, overcrowding FROM core.population_by_establishment
  WHERE month = (SELECT max(month) FROM core.population_by_establishment) AND overcrowding IS NOT NULL
  ORDER BY overcrowding DESC LIMIT 10
coverage: FROM quality.coverage
set_aside: SELECT name, message FROM raw.files WHERE status IN ('partial', 'refused') AND (kind IS DISTINCT FROM 'zip' OR status = 'refused') ORDER BY name
findings: SELECT severity, month, file_name, message FROM quality.findings LIMIT 500
