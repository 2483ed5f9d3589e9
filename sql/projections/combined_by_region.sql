-- The recommended projection and the shortfall of places by region. It adds up to the total.
CREATE TABLE projections.combined_by_region (
    origin DATE NOT NULL,
    month DATE NOT NULL,
    region VARCHAR NOT NULL,
    persons DOUBLE,
    lower_80 DOUBLE,
    upper_80 DOUBLE,
    lower_95 DOUBLE,
    upper_95 DOUBLE,
    capacity BIGINT,
    shortfall DOUBLE
);
