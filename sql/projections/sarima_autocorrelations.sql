-- ACF and PACF of each series' changes, and of its chosen model's residuals.
CREATE TABLE projections.sarima_autocorrelations (
    origin DATE NOT NULL,
    sex VARCHAR,
    legal_status VARCHAR,
    series VARCHAR NOT NULL,  -- change or residual.
    lag_months INTEGER NOT NULL,  -- The lag. It goes in steps of 12 where the history is yearly.
    acf DOUBLE,  -- Autocorrelation.
    pacf DOUBLE,  -- Partial autocorrelation.
    bound_95 DOUBLE  -- White noise stays within plus or minus this 95% of the time.
);
