-- Flow rates from the constrained fit. Without flows they can be several times off: see docs/methods.md.
CREATE TABLE projections.flow_rates (
    origin DATE NOT NULL,
    sex VARCHAR,
    rate VARCHAR NOT NULL,
    estimate DOUBLE,  -- The most probable value within the bounds.
    lower_95 DOUBLE,
    upper_95 DOUBLE,
    source VARCHAR
);
