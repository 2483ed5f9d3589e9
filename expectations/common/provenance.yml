checks:
  provenance:
    description: Every row says how it was obtained.
    expect:
      - expect_column_values_to_not_be_null: {column: provenance}
      - expect_column_values_to_be_in_set:
          column: provenance
          value_set: [reported, derived, corrected, estimated, imputed]
