checks:
  no_month_left_out:
    description: Every month with a list that ends in 'other' is long enough to compare.
    rows: >-
      SELECT DISTINCT month, month IN (SELECT month FROM {table}) AS is_comparable
      FROM core.charges_by_offence WHERE offence = 'other' ORDER BY month
    code: short_offence_list
    finding: "Its list of offences is short, or not of everyone, so core.charges_comparable leaves the month out."
    expect:
      - expect_column_values_to_be_in_set: {column: is_comparable, value_set: [true]}
