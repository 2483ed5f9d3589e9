key: [month, offence, sex, legal_status]
include: [provenance]
rows: >-
  SELECT *, count(DISTINCT (sex IS NULL, legal_status IS NULL)) OVER (PARTITION BY month, offence) AS grains
  FROM {table}
checks:
  ranges:
    description: Each row has an offence and a count that is not negative.
    expect:
      - expect_column_values_to_not_be_null: {column: offence}
      - expect_column_values_to_be_between: {column: charges, min_value: 0}
  safe_to_sum:
    description: No offence has a total beside its parts.
    expect:
      - expect_column_values_to_be_between: {column: grains, max_value: 1}
