key: [month]
include: [counts, provenance]
checks:
  jumps:
    description: The total moves by at most 6% a month, times the square root of the months elapsed.
    rows: >-
      SELECT month, persons, lag(persons) OVER earlier AS before, lag(month) OVER earlier AS since,
        abs(persons / nullif(before, 0) - 1) / sqrt(date_diff('month', since, month)) AS jump
      FROM {table} WHERE persons IS NOT NULL WINDOW earlier AS (ORDER BY month)
    finding: "The total jumps from {before:,.0f} in {since:%Y-%m} to {persons:,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: jump, max_value: 0.06}
  gaps:
    description: No month is missing from a monthly stretch, and no year from a yearly one.
    rows: >-
      WITH steps AS (
        SELECT month, lag(month) OVER (ORDER BY month) AS since, date_diff('month', since, month) AS step
        FROM {table} WHERE persons IS NOT NULL AND provenance <> 'imputed')
      SELECT month, since,
        if(step > 12 OR (lag(step) OVER earlier = 1 AND coalesce(lead(step) OVER earlier, 1) = 1),
          step - 1, 0) AS missing
      FROM steps WINDOW earlier AS (ORDER BY month)
    finding: "No national total was published between {since:%Y-%m} and {month:%Y-%m}."
    expect:
      - expect_column_values_to_be_between: {column: missing, max_value: 0}
