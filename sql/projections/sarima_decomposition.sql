-- Classical additive decomposition of each series' monthly change.
CREATE TABLE projections.sarima_decomposition (
    origin DATE NOT NULL,
    sex VARCHAR,
    legal_status VARCHAR,
    month DATE NOT NULL,
    change DOUBLE,  -- People more than in the month before.
    trend DOUBLE,  -- Centred 12-month mean of the change; NULL near a gap or an end.
    seasonal DOUBLE,  -- The calendar month's usual departure from the trend.
    remainder DOUBLE  -- The change less trend and season.
);
