-- Dated events from events.csv.
CREATE TABLE raw.events (
    name VARCHAR NOT NULL,  -- What happened.
    first_month DATE NOT NULL,  -- First month in force.
    last_month DATE,  -- Last month in force; NULL if it has not ended.
    in_projection BOOLEAN NOT NULL  -- Whether the state-space projection takes it as a regressor.
);
