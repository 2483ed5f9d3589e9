key: [month, region, sex, age_from]
include: [provenance]
rows: >-
  SELECT *,
    count(*) OVER (PARTITION BY month, region, sex) AS bands,
    count(region) OVER (PARTITION BY month) NOT IN (0, count(*) OVER (PARTITION BY month)) AS mixes_levels
  FROM {table}
checks:
  ranges:
    description: No count is negative.
    expect:
      - expect_column_values_to_be_between: {column: persons, min_value: 0}
  safe_to_sum:
    description: Each sex has all eleven bands, and no month has national rows beside regional ones.
    expect:
      - expect_column_values_to_be_between: {column: bands, min_value: 11, max_value: 11}
      - expect_column_values_to_be_in_set: {column: mixes_levels, value_set: [false]}
  parts_sum_to_totals:
    description: The bands add up to the month's national total.
    rows: >-
      SELECT month, sum(ages.persons)::BIGINT AS by_age, max(national.persons) AS total, by_age - total AS gap
      FROM {table} AS ages JOIN core.population AS national USING (month) GROUP BY month ORDER BY month
    finding: "The age bands add up to {by_age:,.0f}, and the national total is {total:,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: gap, min_value: 0, max_value: 0}
