checks:
  jumps:
    description: The population changes by less than 5% from one year to the next.
    rows: >-
      SELECT year, sum(persons)::BIGINT AS total, total / lag(total) OVER (ORDER BY year) - 1 AS growth
      FROM {table} GROUP BY year
    named_by: [year]
    code: residents_doubt
    finding: "Residents change by {growth:.1%} in {year:.0f}."
    expect:
      - expect_column_values_to_be_between: {column: growth, min_value: -0.05, max_value: 0.05}
