-- The regression of changes in regions' shares of prisoners on changes in their other shares.
CREATE TABLE projections.ratio_correlation_coefficients (
    origin DATE NOT NULL,
    parameter VARCHAR NOT NULL,  -- intercept, or an indicator.
    estimate DOUBLE,
    standard_error DOUBLE,
    p_value DOUBLE
);
