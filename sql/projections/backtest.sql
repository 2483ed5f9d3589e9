-- What each method, and the baselines no_change and exponential, would have projected for the
-- total from past origins, knowing nothing later.
CREATE TABLE projections.backtest (
    method VARCHAR NOT NULL,
    origin DATE NOT NULL,
    month DATE NOT NULL,
    persons DOUBLE,
    lower_80 DOUBLE,
    upper_80 DOUBLE,
    lower_95 DOUBLE,
    upper_95 DOUBLE
);
