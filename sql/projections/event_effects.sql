-- How far each dated event, and each level shift found in the data, moved the total beyond its
-- usual growth. An event that the published months cannot tell from the others has no row.
CREATE TABLE projections.event_effects (
    origin DATE NOT NULL,
    kind VARCHAR NOT NULL,  -- event or level shift.
    name VARCHAR NOT NULL,  -- What happened.
    first_month DATE NOT NULL,  -- First month measured.
    last_month DATE NOT NULL,  -- Last month measured: the twelfth, if the event has no end.
    estimate DOUBLE,  -- People more or fewer by the last month.
    share DOUBLE,  -- The same as a share of those held before it.
    standard_error DOUBLE,  -- Of the estimate, allowing for correlated months.
    p_value DOUBLE,  -- Two-sided. Too small for level shifts, which are picked for their size.
    overlapping VARCHAR  -- Others in the same months, among which credit is uncertain.
);
