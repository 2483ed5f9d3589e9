rows: >-
  SELECT *,
    coalesce(lower_95 <= lower_80 AND lower_80 <= persons AND persons <= upper_80 AND upper_80 <= upper_95,
      coalesce(lower_80, upper_80, lower_95, upper_95) IS NULL) AS is_ordered,
    least(persons, lower_95) AS smallest,
    date_diff('month', origin, month) AS months_ahead
  FROM {table}
checks:
  ranges:
    description: Every projection is a number, not negative, for a month after its origin.
    expect:
      - expect_column_values_to_not_be_null: {column: persons}
      - expect_column_values_to_be_between: {column: smallest, min_value: 0, max_value: 1000000000}
      - expect_column_values_to_be_between: {column: months_ahead, min_value: 1}
  ordered_intervals:
    description: The projection lies within its 80% interval, and that within the 95% one.
    expect:
      - expect_column_values_to_be_in_set: {column: is_ordered, value_set: [true]}
