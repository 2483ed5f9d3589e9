-- National counts from another hand, as the system's description gives them. They never enter the history.
CREATE TABLE raw.reference_counts (
    month DATE NOT NULL,
    sex VARCHAR,
    value BIGINT NOT NULL,
    source VARCHAR NOT NULL  -- Citation.
);
