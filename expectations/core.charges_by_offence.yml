checks:
  charges_for_each_person:
    description: A full list has one to three charges for each person held.
    rows: >-
      SELECT month, sum(charges) / persons AS charges_each
      FROM {table} JOIN core.population USING (month) WHERE persons > 0 GROUP BY month, persons
      HAVING bool_or(offence = 'other') AND count(DISTINCT sex) <> 1 AND count(DISTINCT legal_status) <> 1
      ORDER BY month
    code: unusual_ratio
    finding: "There are {charges_each:.2f} charges for each person held."
    expect:
      - expect_column_values_to_be_between: {column: charges_each, min_value: 1, max_value: 3}
