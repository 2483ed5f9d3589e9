checks:
  starts_from_last_count:
    description: The first month projected is within 10% of the count that it starts from.
    rows: >-
      SELECT origin AS month, method, ahead.persons AS projected, held.persons AS counted,
        projected / nullif(counted, 0) - 1 AS first_step
      FROM {table} AS ahead JOIN core.population AS held ON held.month = origin
      WHERE coalesce(sex, legal_status) IS NULL AND date_diff('month', origin, ahead.month) = 1
        AND origin = (SELECT max(month) FROM core.population WHERE persons IS NOT NULL)
    code: projection_doubt
    finding: "The {method} projection starts at {projected:,.0f}, from a count of {counted:,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: first_step, min_value: -0.1, max_value: 0.1}
