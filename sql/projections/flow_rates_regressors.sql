-- Outside variables as regressors of the flow model, one at a time. These are associations.
CREATE TABLE projections.flow_rates_regressors (
    origin DATE NOT NULL,
    variable VARCHAR NOT NULL,  -- Adult residents, or an indicator summed over the regions.
    parameter VARCHAR NOT NULL,  -- d1 (pretrial) or d2 (sentenced): people a month for one standard deviation.
    estimate DOUBLE,
    standard_error DOUBLE,
    p_value DOUBLE
);
