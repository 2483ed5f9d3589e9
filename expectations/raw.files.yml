checks:
  all_read:
    description: Every file in use is read whole. `prisonpop status` says why the others are not.
    rows: SELECT name, status, message FROM {table} WHERE kind IS DISTINCT FROM 'zip' OR status = 'refused'
    named_by: [name]
    expect:
      - expect_column_values_to_not_be_in_set: {column: status, value_set: [partial, refused]}
