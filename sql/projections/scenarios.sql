-- Each file of the warehouse's scenarios folder, run against the recommended projection.
CREATE TABLE projections.scenarios (
    scenario VARCHAR NOT NULL,  -- Its name.
    file_name VARCHAR NOT NULL,  -- Its file.
    origin DATE NOT NULL,
    month DATE NOT NULL,
    persons DOUBLE,
    lower_80 DOUBLE,
    upper_80 DOUBLE,
    lower_95 DOUBLE,
    upper_95 DOUBLE,
    baseline DOUBLE,  -- The recommended projection.
    difference DOUBLE,  -- People more than in the baseline.
    difference_lower_95 DOUBLE,  -- Lower end of its 95% interval, from the doubt about the rates alone.
    difference_upper_95 DOUBLE,  -- Upper end of that interval.
    person_years DOUBLE,  -- The difference accumulated up to this month, in years of one person.
    capacity DOUBLE,  -- Places as last published, plus the scenario's.
    places_for_80 BIGINT,
    places_for_95 BIGINT,
    overcrowding DOUBLE,
    months_on_remand DOUBLE,  -- Assumed, before any change.
    conviction_rate DOUBLE,  -- Assumed, before any change.
    months_served DOUBLE,  -- Assumed, before any change.
    assumptions VARCHAR,  -- Where the rates come from, and what else is assumed, in words.
    rate_sources VARCHAR,  -- Each rate's source (file, flows, durations or default), as in months_served:flows.
    house_arrest_difference DOUBLE,  -- People more in house arrest than in the baseline.
    assumptions_es VARCHAR  -- The assumptions, in Spanish.
);
