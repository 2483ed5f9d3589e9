-- The regions of the prison system.
CREATE TABLE core.regions (
    region VARCHAR NOT NULL,  -- The region's identifier.
    name VARCHAR NOT NULL  -- Its name.
);
