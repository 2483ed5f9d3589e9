checks:
  agrees_with_thesis:
    description: June counts agree with table 4.1 of the thesis.
    finding: "The {sex} count is {persons:,.0f}, and the thesis's table 4.1 has {reference:,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: difference, min_value: 0, max_value: 0}
