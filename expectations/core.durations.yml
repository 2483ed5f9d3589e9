checks:
  bands_sum_to_people_held:
    description: The bands add up to the people of their legal status, to within 2%.
    rows: >-
      SELECT month, measure, sum(bands.persons) AS in_bands,
        any_value(if(measure = 'remand_time', pretrial, sentenced)) AS held, in_bands / held - 1 AS mismatch
      FROM {table} AS bands JOIN core.population USING (month) GROUP BY month, measure HAVING held > 0
    named_by: [month, measure]
    code: further_differs
    finding: "The bands of {measure} add up to {in_bands:,.0f}, and {held:,.0f} such people were held."
    expect:
      - expect_column_values_to_be_between: {column: mismatch, min_value: -0.02, max_value: 0.02}
