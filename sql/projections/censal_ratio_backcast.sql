-- The base rates applied to past years: to June, or else the year's last published month.
CREATE TABLE projections.censal_ratio_backcast (
    origin DATE NOT NULL,
    sex VARCHAR,
    age_from INTEGER NOT NULL,
    age_to INTEGER,
    month DATE NOT NULL,
    residents DOUBLE,
    at_base_rates DOUBLE,  -- People who would have been held at the base month's rates.
    scaled_to_observed DOUBLE,  -- The same, scaled to sum to the published count. An estimate.
    rate DOUBLE  -- scaled_to_observed per 100,000 residents.
);
