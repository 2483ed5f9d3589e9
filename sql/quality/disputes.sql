-- Each file's month that harmonizing set aside, and a person could settle. quality.questions groups them.
CREATE TABLE quality.disputes (
    question_id VARCHAR NOT NULL,
    cause VARCHAR NOT NULL,
    sha256 VARCHAR NOT NULL,
    table_number INTEGER,
    place VARCHAR NOT NULL,
    title VARCHAR NOT NULL,
    detail VARCHAR NOT NULL,
    labels VARCHAR[] NOT NULL,  -- Empty; it has the columns of raw.doubts.
    breakdown VARCHAR NOT NULL,  -- The table of the history that is set aside; empty if only some of its figures are.
    months DATE[] NOT NULL,  -- The month concerned.
    figures INTEGER NOT NULL,  -- Zero; it has the columns of raw.doubts.
    cause_es VARCHAR NOT NULL,
    detail_es VARCHAR NOT NULL
);
