-- The coefficients of each series' chosen SARIMA model.
CREATE TABLE projections.sarima_coefficients (
    origin DATE NOT NULL,
    sex VARCHAR,
    legal_status VARCHAR,
    parameter VARCHAR NOT NULL,  -- ar, ma, sar or sma with its lag; drift (people a month); sigma2.
    estimate DOUBLE,
    standard_error DOUBLE,
    p_value DOUBLE
);
