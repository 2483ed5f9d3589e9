-- The mid-year population by sex and age band, each year from the newest vintage that has it.
-- The cells behind a row are those of raw.residents with its sha256, year, sex and ages.
CREATE TABLE core.residents (
    year INTEGER NOT NULL,
    sex VARCHAR NOT NULL,
    age_from INTEGER NOT NULL,
    age_to INTEGER,
    persons BIGINT NOT NULL,  -- Residents at mid-year.
    vintage DATE,
    sha256 VARCHAR NOT NULL
);
