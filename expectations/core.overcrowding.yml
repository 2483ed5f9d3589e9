checks:
  people_for_each_place:
    description: The country holds 50 to 250 people for 100 places.
    rows: SELECT month, overcrowding + 1 AS people_for_each_place FROM {table}
    code: unusual_ratio
    finding: "There are {people_for_each_place:.2f} people for each place."
    expect:
      - expect_column_values_to_be_between: {column: people_for_each_place, min_value: 0.5, max_value: 2.5}
