-- Every figure as printed in the files in use, or as summed from its printed parts. Totals stand beside their parts and files overlap: do not sum it.
CREATE TABLE raw.observations (
    observation_id BIGINT NOT NULL,
    month DATE NOT NULL,
    region VARCHAR,
    establishment VARCHAR,
    sex VARCHAR,
    legal_status VARCHAR,
    age_from INTEGER,
    age_to INTEGER,
    offence VARCHAR,
    measure VARCHAR NOT NULL,
    value BIGINT NOT NULL,
    sha256 VARCHAR NOT NULL,
    location VARCHAR NOT NULL,
    table_name VARCHAR,  -- Title or sheet of the table that the figure stands in.
    labels VARCHAR,  -- The printed labels of its row and column, or an observation file's source.
    establishment_name VARCHAR,  -- The establishment's name as printed.
    is_total BOOLEAN NOT NULL,  -- Whether a report prints it as the total of other cells of its table.
    as_of DATE,  -- The day of the count; NULL if the file does not say, and it is taken as the month's close.
    evidence VARCHAR,  -- Why its table was accepted as a count of everyone held; empty in a file of observations.
    is_ocr BOOLEAN NOT NULL,  -- Whether it was recognized from a scan.
    mended_from VARCHAR,  -- What the cell says, if a person gave its figure; NULL otherwise.
    decision_ids VARCHAR[],  -- The answers that it was read or accepted by; see quality.decisions.
    span INTEGER,
    months_from INTEGER,
    months_to INTEGER,
    is_derived BOOLEAN NOT NULL  -- Whether it is the sum of several cells, and is not printed itself.
);
