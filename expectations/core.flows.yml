checks:
  flows_close:
    description: Entries less exits give the change in the people held, to within a fifth of the entries.
    rows: >-
      SELECT month, admissions - releases AS net_flow, change_in_persons, gap / admissions AS gap_to_entries
      FROM {table} WHERE gap IS NOT NULL AND admissions > 0
    code: flows_do_not_close
    finding: "Entries less exits are {net_flow:+,.0f}, and the people held changed by {change_in_persons:+,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: gap_to_entries, min_value: -0.2, max_value: 0.2}
