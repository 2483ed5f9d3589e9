checks:
  sound_numbers:
    description: Each projection is a count, within its 80% interval, and that within the 95% one.
    blocks: true
    rows: >-
      SELECT *, coalesce(lower_95 <= lower_80 AND lower_80 <= persons AND persons <= upper_80 AND upper_80 <= upper_95,
        coalesce(lower_80, upper_80, lower_95, upper_95) IS NULL) AS intervals_are_nested
      FROM {table} WHERE origin = (SELECT max(origin) FROM {table})
    expect:
      - expect_column_values_to_not_be_null: {column: persons}
      - expect_column_values_to_be_between: {column: persons, min_value: 0, max_value: 1000000000}
      - expect_column_values_to_be_in_set: {column: intervals_are_nested, value_set: [true]}
