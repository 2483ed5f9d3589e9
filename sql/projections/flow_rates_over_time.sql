-- The same rates, fitted on six-year windows three years apart.
CREATE TABLE projections.flow_rates_over_time (
    origin DATE NOT NULL,
    first_month DATE NOT NULL,  -- First month of the window.
    last_month DATE NOT NULL,  -- Last month of the window.
    rate VARCHAR NOT NULL,
    estimate DOUBLE,  -- The most probable value within the bounds.
    lower_95 DOUBLE,
    upper_95 DOUBLE,
    source VARCHAR
);
