-- Every file ever archived, and whether it could be read.
CREATE TABLE raw.files (
    sha256 VARCHAR NOT NULL,  -- Checksum of the bytes, and the file's name in archive/files.
    name VARCHAR NOT NULL,  -- The file's name at its source.
    url VARCHAR NOT NULL,  -- The address it came from.
    retrieved_at TIMESTAMP NOT NULL,  -- When it was archived, in UTC.
    kind VARCHAR,  -- report, open_data, observations, residents or indicators; NULL if it could not be told.
    status VARCHAR NOT NULL,  -- read, partial (some of it was set aside) or refused.
    message VARCHAR,  -- Why the file, or part of it, was set aside.
    simulated BOOLEAN NOT NULL,  -- Whether the file says that its figures are simulated.
    recency INTEGER NOT NULL  -- 1 for the newest file. Between files of one rank, the newest wins.
);
