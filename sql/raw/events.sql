-- Dated events from events.csv, which the state-space model takes as regressors.
CREATE TABLE raw.events (
    name VARCHAR NOT NULL,  -- What happened.
    first_month DATE NOT NULL,  -- First month in force.
    last_month DATE  -- Last month in force; NULL if it has not ended.
);
