-- Regions by ratio correlation on all the indicators, scaled to the recommended total.
CREATE TABLE projections.ratio_correlation (
    method VARCHAR NOT NULL,
    origin DATE NOT NULL,
    month DATE NOT NULL,
    region VARCHAR NOT NULL,
    share DOUBLE,  -- The region's share of the people held.
    persons DOUBLE
);
