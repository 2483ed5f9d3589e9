-- The rates by sex and age that the censal ratio holds constant.
CREATE TABLE projections.censal_ratio_rates (
    origin DATE NOT NULL,
    sex VARCHAR,
    age_from INTEGER NOT NULL,
    age_to INTEGER,
    base_month DATE NOT NULL,
    persons DOUBLE,  -- People held in the base month.
    residents DOUBLE,
    base_rate DOUBLE,  -- People held per 100,000 residents in the base month.
    projection_rate DOUBLE  -- The same, scaled to later counts if the base is a year or more old.
);
