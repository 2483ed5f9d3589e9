key: [sha256]
checks:
  statuses:
    description: Every file is read, partly read or refused.
    expect:
      - expect_column_values_to_be_in_set: {column: status, value_set: [read, partial, refused]}
