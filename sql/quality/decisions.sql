-- Every answer in decisions.json, with when and why it was given.
CREATE TABLE quality.decisions (
    id VARCHAR NOT NULL,  -- The answer's identifier.
    question_id VARCHAR NOT NULL,
    cause VARCHAR NOT NULL,
    decided_at TIMESTAMP NOT NULL,  -- When it was given, in UTC.
    reason VARCHAR NOT NULL,  -- The user's reason.
    answer VARCHAR NOT NULL,  -- What was said.
    reach VARCHAR NOT NULL,  -- file, layout or everywhere: how far its labels, and its verdict on a layout, hold.
    sha256 VARCHAR NOT NULL,
    file_name VARCHAR NOT NULL,
    place VARCHAR NOT NULL,
    title VARCHAR NOT NULL,
    verdict VARCHAR,  -- accept or reject; NULL if it gives neither.
    months DATE[] NOT NULL,  -- The months of a verdict on the history.
    breakdowns VARCHAR[] NOT NULL,  -- The tables of the history that such a verdict takes out.
    tables INTEGER NOT NULL,  -- How many tables of the files in use it holds for.
    undone_at TIMESTAMP,  -- When it was undone, in UTC; NULL while it stands.
    undo_reason VARCHAR  -- Why it was undone.
);
