key: [year, sex, age_from]
rows: >-
  SELECT *, count(*) OVER (PARTITION BY year) AS cells FROM {table}
checks:
  ranges:
    description: Each year has twelve bands for each sex, none of them empty.
    expect:
      - expect_column_values_to_be_between: {column: persons, min_value: 1}
      - expect_column_values_to_be_between: {column: cells, min_value: 24, max_value: 24}
  jumps:
    description: The population changes by less than 5% from one year to the next.
    rows: >-
      SELECT year, sum(persons)::BIGINT AS total, total / lag(total) OVER (ORDER BY year) - 1 AS growth
      FROM {table} GROUP BY year
    finding: "Residents change by {growth:.1%} in {year:.0f}."
    expect:
      - expect_column_values_to_be_between: {column: growth, min_value: -0.05, max_value: 0.05}
