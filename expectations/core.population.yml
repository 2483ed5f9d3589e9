checks:
  parts_sum_to_totals:
    description: Sexes and legal statuses add up to the total, whichever files they come from.
    blocks: true
    rows: >-
      SELECT month, persons, coalesce(male + female, persons) AS both_sexes,
        coalesce(pretrial + sentenced + unclassified, persons) AS all_statuses
      FROM {table} WHERE persons IS NOT NULL
    expect:
      - expect_column_pair_values_to_be_equal: {column_A: both_sexes, column_B: persons}
      - expect_column_pair_values_to_be_equal: {column_A: all_statuses, column_B: persons}
  jumps:
    description: The total moves by at most 6% a month, times the square root of the months elapsed.
    rows: >-
      SELECT month, persons, lag(persons) OVER earlier AS before, lag(month) OVER earlier AS since,
        (persons / nullif(before, 0) - 1) / sqrt(date_diff('month', since, month)) AS monthly_change
      FROM {table} WHERE persons IS NOT NULL WINDOW earlier AS (ORDER BY month)
    code: sudden_change
    finding: "The total jumps from {before:,.0f} in {since:%Y-%m} to {persons:,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: monthly_change, min_value: -0.06, max_value: 0.06}
  pretrial_share_jumps:
    description: The share awaiting a sentence moves by at most 5 points a month, in the same way.
    rows: >-
      SELECT month, pretrial / persons AS share, lag(share) OVER earlier AS before,
        (share - before) / sqrt(date_diff('month', lag(month) OVER earlier, month)) AS change_in_pretrial_share
      FROM {table} WHERE pretrial IS NOT NULL AND persons > 0 WINDOW earlier AS (ORDER BY month)
    code: sudden_change
    finding: "The share awaiting a sentence jumps from {before:.0%} to {share:.0%}."
    expect:
      - expect_column_values_to_be_between: {column: change_in_pretrial_share, min_value: -0.05, max_value: 0.05}
  share_of_women:
    description: Women are 2% to 15% of those held.
    rows: SELECT month, female / persons AS share_of_women FROM {table} WHERE persons > 0
    code: unusual_ratio
    finding: "Women are {share_of_women:.0%} of those held."
    expect:
      - expect_column_values_to_be_between: {column: share_of_women, min_value: 0.02, max_value: 0.15}
  gaps:
    description: No month is missing from a monthly stretch, and no year from a yearly one.
    rows: >-
      WITH steps AS (
        SELECT month, lag(month) OVER (ORDER BY month) AS since, date_diff('month', since, month) AS step
        FROM {table} WHERE persons IS NOT NULL AND provenance <> 'imputed')
      SELECT month, since,
        if(step > 12 OR (lag(step) OVER earlier = 1 AND coalesce(lead(step) OVER earlier, 1) = 1),
          step - 1, 0) AS months_missing
      FROM steps WINDOW earlier AS (ORDER BY month)
    code: months_missing
    finding: "There is no national total between {since:%Y-%m} and {month:%Y-%m}."
    expect:
      - expect_column_values_to_be_in_set: {column: months_missing, value_set: [0]}
