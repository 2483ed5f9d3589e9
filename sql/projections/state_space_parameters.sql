-- The free fit of the state-space model. Its coefficients forecast, and are not rates.
CREATE TABLE projections.state_space_parameters (
    origin DATE NOT NULL,
    sex VARCHAR,
    parameter VARCHAR NOT NULL,  -- b1, b2, b4, u1, u2, d1 and d2 of each event, q11, q12 or q22.
    estimate DOUBLE,
    standard_error DOUBLE,
    p_value DOUBLE,
    months_observed INTEGER NOT NULL,  -- Months with both a pretrial and a sentenced count.
    log_likelihood DOUBLE
);
