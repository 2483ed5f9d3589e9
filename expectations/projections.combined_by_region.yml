include: [projection]
checks:
  parts_sum_to_totals:
    description: The regions add up to the total, but for rounding.
    blocks: true
    rows: >-
      SELECT month, abs(sum(regions.persons) - max(nation.persons)) / count(*) AS mismatch_for_each_region
      FROM {table} AS regions JOIN projections.combined AS nation USING (origin, month)
      WHERE sex IS NULL AND legal_status IS NULL GROUP BY month
    expect:
      - expect_column_values_to_be_between: {column: mismatch_for_each_region, max_value: 0.1}
