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
    description: >-
      No establishment of 200 people or more grows or shrinks threefold in a month, unless it fills its places,
      is emptied, or trades people with the rest of its region.
    rows: >-
      WITH changes AS (
        SELECT month, region, establishment, persons, capacity, last.before
        FROM {table}
        JOIN (SELECT (month + INTERVAL 1 MONTH)::DATE AS month, establishment, persons AS before FROM {table}) AS last
          USING (month, establishment)),
      regions AS (
        SELECT month, region, persons - lag(persons) OVER (PARTITION BY region ORDER BY month) AS change_in_region
        FROM core.population_by_region)
      SELECT month, establishment, persons, before, (persons + 1) / (before + 1) AS ratio_to_last_month
      FROM changes LEFT JOIN regions USING (month, region)
      WHERE greatest(persons, before) >= 200 AND persons > 0
        AND NOT coalesce(persons BETWEEN before AND capacity, false)
        AND NOT coalesce(2 * abs(change_in_region) < abs(persons - before), false)
      ORDER BY ALL
    named_by: [month, establishment]
    code: sudden_change
    finding: "Establishment {establishment} goes from {before:,.0f} people to {persons:,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: ratio_to_last_month, min_value: 0.33, max_value: 3}
