-- Projections published from earlier origins, as kept in the archive.
CREATE TABLE raw.past_projections (
    method VARCHAR NOT NULL,
    origin DATE NOT NULL,
    month DATE NOT NULL,
    sex VARCHAR,
    legal_status VARCHAR,
    persons DOUBLE NOT NULL,  -- People projected to be held.
    lower_80 DOUBLE,
    upper_80 DOUBLE,
    lower_95 DOUBLE,
    upper_95 DOUBLE
);
