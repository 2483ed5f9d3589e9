checks:
  sum_to_regions:
    description: Each region's establishments add up to the region.
    rows: >-
      SELECT month, region, sum(listed.persons)::BIGINT AS sum_of_establishments, regions.persons AS regional
      FROM {table} AS listed JOIN core.population_by_region AS regions USING (month, region)
      WHERE listed.persons IS NOT NULL AND regions.persons IS NOT NULL GROUP BY ALL ORDER BY ALL
    named_by: [month, region]
    code: parts_differ
    finding: "The establishments of {region} add up to {sum_of_establishments:,.0f}, and the region has {regional:,.0f}."
    expect:
      - expect_column_pair_values_to_be_equal: {column_A: sum_of_establishments, column_B: regional}
  jumps:
    description: No establishment of 200 people or more grows or shrinks threefold in a month.
    rows: >-
      SELECT month, establishment, listed.persons, last.persons AS before,
        (listed.persons + 1) / (before + 1) AS ratio_to_last_month
      FROM {table} AS listed
      JOIN (SELECT (month + INTERVAL 1 MONTH)::DATE AS month, establishment, persons FROM {table}) AS last
        USING (month, establishment)
      WHERE greatest(listed.persons, before) >= 200 ORDER BY ALL
    named_by: [month, establishment]
    code: sudden_change
    finding: "Establishment {establishment} goes from {before:,.0f} people to {persons:,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: ratio_to_last_month, min_value: 0.33, max_value: 3}
