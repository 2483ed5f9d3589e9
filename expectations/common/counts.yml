rows: >-
  SELECT *,
    least(persons, male, female, pretrial, sentenced, unclassified, male_pretrial, male_sentenced,
      male_unclassified, female_pretrial, female_sentenced, female_unclassified, capacity) AS smallest,
    greatest(
      abs(male + female - persons),
      abs(pretrial + sentenced + unclassified - persons),
      abs(male_pretrial + female_pretrial - pretrial),
      abs(male_sentenced + female_sentenced - sentenced),
      abs(male_pretrial + male_sentenced + male_unclassified - male),
      abs(female_pretrial + female_sentenced + female_unclassified - female),
      greatest(male, female, pretrial, sentenced, unclassified, persons) - persons
    ) AS mismatch
  FROM {table}
checks:
  ranges:
    description: No count is negative.
    expect:
      - expect_column_values_to_be_between: {column: smallest, min_value: 0}
  parts_sum_to_totals:
    description: Sexes and legal statuses add up to their totals.
    expect:
      - expect_column_values_to_be_between: {column: mismatch, min_value: 0, max_value: 0}
