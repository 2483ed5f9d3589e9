-- Regions in proportion to each symptomatic variable, scaled to the national censal ratio. Beyond
-- its last year a variable is held still.
CREATE TABLE projections.regional_censal_ratio (
    origin DATE NOT NULL,
    indicator VARCHAR NOT NULL,
    month DATE NOT NULL,
    region VARCHAR NOT NULL,
    share DOUBLE,  -- The region's share of the people held.
    persons DOUBLE
);
