-- The free fit of the state-space model for each offence and sex.
CREATE TABLE projections.offence_model_parameters (
    origin DATE NOT NULL,
    variant VARCHAR NOT NULL,
    offence VARCHAR NOT NULL,
    sex VARCHAR NOT NULL,
    parameter VARCHAR NOT NULL,  -- As in state_space_parameters.
    estimate DOUBLE,
    standard_error DOUBLE,
    p_value DOUBLE,
    months_observed INTEGER NOT NULL,  -- Months with both a pretrial and a sentenced count.
    log_likelihood DOUBLE
);
