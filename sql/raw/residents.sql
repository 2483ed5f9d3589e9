-- The national mid-year population as printed, in every vintage. Vintages overlap: do not sum it.
CREATE TABLE raw.residents (
    vintage DATE,
    year INTEGER NOT NULL,
    sex VARCHAR NOT NULL,
    age INTEGER NOT NULL,  -- Age in whole years. The oldest includes everyone older.
    persons BIGINT NOT NULL,  -- Residents at mid-year.
    sha256 VARCHAR NOT NULL,
    location VARCHAR NOT NULL
);
