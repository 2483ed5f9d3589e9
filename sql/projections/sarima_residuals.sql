-- Residuals of each chosen SARIMA model. Against normal_quantile they make its Q-Q plot.
CREATE TABLE projections.sarima_residuals (
    origin DATE NOT NULL,
    sex VARCHAR,
    legal_status VARCHAR,
    month DATE NOT NULL,
    residual DOUBLE,  -- One-step forecast error over its standard deviation.
    normal_quantile DOUBLE  -- Where a residual of this rank would lie if errors were normal.
);
