checks:
  jumps:
    description: Each kind of custody moves by at most 25% a month, times the square root of the months elapsed.
    rows: >-
      SELECT month, kind, held, lag(held) OVER earlier AS before,
        (held / nullif(before, 0) - 1) / sqrt(date_diff('month', lag(month) OVER earlier, month)) AS monthly_change
      FROM {table} UNPIVOT (held FOR kind IN (house_arrest, electronic_monitoring, police_custody))
      WINDOW earlier AS (PARTITION BY kind ORDER BY month)
    named_by: [month, kind]
    code: sudden_change
    finding: "The count of {kind} jumps from {before:,.0f} to {held:,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: monthly_change, min_value: -0.25, max_value: 0.25}
