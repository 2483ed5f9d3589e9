-- How each name that is printed without a code was linked to its establishment. See core.establishment_names.
CREATE TABLE raw.establishment_links (
    establishment VARCHAR NOT NULL,
    name VARCHAR NOT NULL,  -- The name as printed.
    region VARCHAR,  -- The region that it is printed under; NULL if its list has none.
    link_id VARCHAR NOT NULL,
    link VARCHAR NOT NULL,
    evidence VARCHAR NOT NULL,  -- What speaks for the link, or for the likely match.
    likely_match VARCHAR,
    sha256 VARCHAR NOT NULL,
    location VARCHAR NOT NULL,  -- Where the name's first figure stands in that file.
    evidence_es VARCHAR NOT NULL
);
