checks:
  agrees_with_thesis:
    description: June counts agree with table 4.1 of the thesis.
    rows: FROM {table} WHERE persons IS NOT NULL
    named_by: [month, sex]
    code: thesis_differs
    finding: "The {sex} count is {persons:,.0f}, and the thesis's table 4.1 has {reference:,.0f}."
    expect:
      - expect_column_pair_values_to_be_equal: {column_A: persons, column_B: reference}
