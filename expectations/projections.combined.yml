include: [projection, start]
checks:
  parts_sum_to_totals:
    description: Sexes, and legal statuses, add up to the total, but for rounding.
    blocks: true
    rows: >-
      SELECT origin, month,
        sum(persons) FILTER (sex IS NULL AND legal_status IS NULL) AS total,
        greatest(
          abs(total - sum(persons) FILTER (sex = 'male' AND legal_status IS NULL)
            - sum(persons) FILTER (sex = 'female' AND legal_status IS NULL)),
          abs(total - sum(persons) FILTER (sex IS NULL AND legal_status = 'pretrial')
            - sum(persons) FILTER (sex IS NULL AND legal_status = 'sentenced')
            - coalesce(sum(persons) FILTER (sex IS NULL AND legal_status = 'unclassified'), 0)),
          0) AS mismatch
      FROM {table} WHERE origin = (SELECT max(origin) FROM {table}) GROUP BY origin, month
    expect:
      - expect_column_values_to_be_between: {column: mismatch, max_value: 0.5}
