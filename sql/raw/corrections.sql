-- The rows of corrections.csv. Each replaces or withdraws the published figures with its key.
CREATE TABLE raw.corrections (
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
    value BIGINT,  -- The right figure; NULL withdraws the published one.
    reason VARCHAR NOT NULL,  -- The user's reason.
    location VARCHAR NOT NULL,
    span INTEGER,
    months_from INTEGER,
    months_to INTEGER
);
