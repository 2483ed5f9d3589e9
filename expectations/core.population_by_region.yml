key: [month, region]
include: [counts, provenance]
checks:
  known_regions:
    description: Each row is of one of the six regions.
    expect:
      - expect_column_values_to_be_in_set:
          column: region
          value_set: [central, occidente, norte, oriente, noroeste, viejo_caldas]
