-- People held each June to 2050 under low, medium (constant) and high incarceration rates.
CREATE TABLE projections.censal_ratio_assumptions (
    origin DATE NOT NULL,
    assumption VARCHAR NOT NULL,  -- low, medium or high.
    yearly_change DOUBLE NOT NULL,  -- Of the rates, for ten years. 0.02 is 2% more a year.
    year INTEGER NOT NULL,
    persons DOUBLE
);
