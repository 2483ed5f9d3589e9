checks:
  parts_sum_to_totals:
    description: The bands add up to the month's national total.
    rows: >-
      SELECT month, sum(ages.persons)::BIGINT AS sum_of_bands, nation.persons AS national
      FROM {table} AS ages JOIN core.population AS nation USING (month)
      WHERE nation.persons IS NOT NULL GROUP BY ALL ORDER BY month
    code: parts_differ
    finding: "The age bands add up to {sum_of_bands:,.0f}, and the national total is {national:,.0f}."
    expect:
      - expect_column_pair_values_to_be_equal: {column_A: sum_of_bands, column_B: national}
  jumps:
    description: A band's share of its sex moves by at most 4 points from one month to the next.
    rows: >-
      WITH shares AS (
        SELECT month, sex, age_from, sum(persons) / sum(sum(persons)) OVER (PARTITION BY month, sex) AS share
        FROM {table} WHERE provenance NOT IN ('imputed', 'estimated') GROUP BY 1, 2, 3)
      SELECT month, max(abs(shares.share - last.share)) AS largest_change_in_share
      FROM shares JOIN (SELECT * REPLACE ((month + INTERVAL 1 MONTH)::DATE AS month) FROM shares) AS last
        USING (month, sex, age_from)
      GROUP BY month ORDER BY month
    code: sudden_change
    finding: "An age band's share moves by {largest_change_in_share:.1%} of its sex, as when columns slip."
    expect:
      - expect_column_values_to_be_between: {column: largest_change_in_share, max_value: 0.04}
