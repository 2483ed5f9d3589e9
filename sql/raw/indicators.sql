-- Yearly variables by department or region, as printed. Files overlap: do not sum it.
CREATE TABLE raw.indicators (
    vintage DATE,
    year INTEGER NOT NULL,
    area VARCHAR NOT NULL,  -- The department, or the region itself.
    region VARCHAR NOT NULL,
    indicator VARCHAR NOT NULL,
    value DOUBLE NOT NULL,
    sha256 VARCHAR NOT NULL,
    location VARCHAR NOT NULL
);
