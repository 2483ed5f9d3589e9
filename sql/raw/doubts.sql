-- Each table, or part of one, that reading could not settle. quality.questions groups them.
CREATE TABLE raw.doubts (
    question_id VARCHAR NOT NULL,
    cause VARCHAR NOT NULL,
    sha256 VARCHAR NOT NULL,
    table_number INTEGER,
    place VARCHAR NOT NULL,
    title VARCHAR NOT NULL,
    detail VARCHAR NOT NULL,
    labels VARCHAR[] NOT NULL,  -- The labels or words that are not understood.
    breakdown VARCHAR NOT NULL,  -- The table of the history that it would add to: population, region, establishment, age or offence.
    months DATE[] NOT NULL,  -- The months that it seems to be of.
    figures INTEGER NOT NULL,  -- About how many cells it has.
    cause_es VARCHAR NOT NULL,
    detail_es VARCHAR NOT NULL
);
