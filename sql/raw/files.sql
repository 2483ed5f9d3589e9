-- Every file ever archived, each member of a ZIP included, and what became of it.
CREATE TABLE raw.files (
    sha256 VARCHAR NOT NULL,  -- Checksum of the bytes, and the file's name in archive/files unless it came in a ZIP.
    name VARCHAR NOT NULL,  -- The file's name at its source.
    url VARCHAR NOT NULL,  -- The address it came from.
    retrieved_at TIMESTAMP NOT NULL,  -- When it was archived, in UTC.
    kind VARCHAR,  -- report, open_data, observations, residents, indicators or zip; NULL if it could not be told.
    status VARCHAR NOT NULL,  -- read, partial (some of it could not be), refused, withdrawn or superseded (by a later version).
    message VARCHAR,  -- Why the file, or part of it, is not used.
    simulated BOOLEAN NOT NULL,  -- Whether the file says that its figures are simulated.
    recency INTEGER NOT NULL,  -- 1 for the newest file. Between files of one rank, the newest wins.
    zip_sha256 VARCHAR,  -- Checksum of the ZIP that it came in; NULL if it came by itself.
    replaced_by VARCHAR,  -- Checksum of the later version, if it is superseded.
    message_es VARCHAR
);
