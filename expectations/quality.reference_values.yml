checks:
  agrees_with_references:
    description: The counts agree with the system's reference counts.
    rows: SELECT * REPLACE (coalesce(sex, 'total') AS sex) FROM {table} WHERE persons IS NOT NULL
    named_by: [month, sex]
    code: thesis_differs
    finding: "The {sex} count is {persons:,.0f}, and the reference has {reference:,.0f} ({source})."
    expect:
      - expect_column_pair_values_to_be_equal: {column_A: persons, column_B: reference}
