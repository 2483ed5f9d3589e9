-- The accepted value of every figure, from which the core tables are laid out. Totals stand
-- beside their parts: do not sum it.
CREATE TABLE quality.figures (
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
    provenance VARCHAR NOT NULL,
    observation_ids BIGINT[] NOT NULL,  -- The observations it rests on; see quality.lineage.
    span INTEGER,
    months_from INTEGER,
    months_to INTEGER
);
