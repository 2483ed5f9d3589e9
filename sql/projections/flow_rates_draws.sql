-- Sets of rates that fit about equally well, from which flow_rates has its intervals.
CREATE TABLE projections.flow_rates_draws (
    origin DATE NOT NULL,
    sex VARCHAR,
    draw INTEGER NOT NULL,  -- 0 is the estimate itself.
    admissions DOUBLE,  -- People a month.
    trial_rate DOUBLE,  -- Share of those on remand who are tried each month.
    conviction_rate DOUBLE,  -- Share of those tried who are convicted.
    release_rate DOUBLE  -- Share of those sentenced who are released each month.
);
