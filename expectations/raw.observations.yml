checks:
  files_agree:
    description: All files that print a month's national total print the same one.
    rows: >-
      SELECT month, min(value) AS lowest_total, max(value) AS highest_total FROM {table}
      WHERE measure = 'persons' AND coalesce(region, sex, legal_status, age_from::VARCHAR) IS NULL
        AND coalesce(last_day(month) - as_of, 0) < 4
      GROUP BY month ORDER BY month
    expect:
      - expect_column_pair_values_to_be_equal: {column_A: lowest_total, column_B: highest_total}
  offences_known:
    description: Every offence's label matches an article of the Penal Code.
    rows: SELECT offence, min(month) AS month FROM {table} WHERE offence IS NOT NULL GROUP BY 1 ORDER BY 1
    expect:
      - expect_column_values_to_not_match_regex: {column: offence, regex: "^unmapped:"}
