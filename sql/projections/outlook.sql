-- Each of the next ten years. persons and its bounds are the recommended projection's. low, central
-- and high are assumptions about the incarceration rate, and have no probability.
CREATE TABLE projections.outlook (
    origin DATE NOT NULL,
    years_ahead INTEGER NOT NULL,  -- From 1 to 10.
    year INTEGER NOT NULL,
    month DATE NOT NULL,
    persons DOUBLE,
    lower_80 DOUBLE,
    upper_80 DOUBLE,
    lower_95 DOUBLE,
    upper_95 DOUBLE,
    capacity DOUBLE,
    shortfall DOUBLE,
    places_for_80 BIGINT,
    places_for_95 BIGINT,
    low DOUBLE,  -- People held if the rates by sex and age fall by 2.5% a year.
    central DOUBLE,  -- People held if they stay as they are, and only the residents change.
    high DOUBLE  -- People held if they rise by 3% a year.
);
