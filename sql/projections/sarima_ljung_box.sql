-- Ljung-Box tests of each chosen SARIMA model's residuals.
CREATE TABLE projections.sarima_ljung_box (
    origin DATE NOT NULL,
    sex VARCHAR,
    legal_status VARCHAR,
    lag INTEGER NOT NULL,  -- How many autocorrelations are tested together.
    statistic DOUBLE,  -- The Q statistic.
    p_value DOUBLE  -- A small value says that the residuals are still correlated.
);
