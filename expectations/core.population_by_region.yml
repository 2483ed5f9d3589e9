checks:
  sum_to_nation:
    description: The regions add up to the nation, in people, women, pretrial and places.
    rows: >-
      WITH regions AS (UNPIVOT {table} ON persons, female, pretrial, capacity INTO NAME figure VALUE part),
      nation AS (UNPIVOT core.population ON persons, female, pretrial, capacity INTO NAME figure VALUE national)
      SELECT month, figure, sum(part)::BIGINT AS sum_of_regions, national
      FROM regions JOIN nation USING (month, figure)
      GROUP BY ALL HAVING count(*) = (SELECT count(*) FROM core.regions) ORDER BY ALL
    named_by: [month, figure]
    code: parts_differ
    finding: "In the column {figure}, the regions add up to {sum_of_regions:,.0f} and the nation has {national:,.0f}."
    expect:
      - expect_column_pair_values_to_be_equal: {column_A: sum_of_regions, column_B: national}
  all_regions:
    description: A month has all the regions or none, so that its sum is the country.
    rows: >-
      SELECT month, count(persons) AS regions, (SELECT count(*) FROM core.regions) AS expected
      FROM {table} GROUP BY month HAVING regions > 0 ORDER BY month
    code: parts_differ
    finding: "Only {regions} of the {expected} regions have a total, so their sum is not the country's."
    expect:
      - expect_column_pair_values_to_be_equal: {column_A: regions, column_B: expected}
  jumps:
    description: A region moves by at most 12%, or by 200 people, from one month to the next.
    rows: >-
      SELECT month, region, regions.persons, last.persons AS before,
        regions.persons / nullif(before, 0) - 1 AS monthly_change
      FROM {table} AS regions
      JOIN (SELECT (month + INTERVAL 1 MONTH)::DATE AS month, region, persons FROM {table}) AS last USING (month, region)
      WHERE abs(regions.persons - before) > 200 ORDER BY ALL
    named_by: [month, region]
    code: sudden_change
    finding: "The region {region} jumps from {before:,.0f} to {persons:,.0f}."
    expect:
      - expect_column_values_to_be_between: {column: monthly_change, min_value: -0.12, max_value: 0.12}
