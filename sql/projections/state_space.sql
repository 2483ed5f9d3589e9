-- State-space projections of pretrial, sentenced and their total, from every origin.
-- Totals stand beside their parts, with sex or legal_status NULL.
CREATE TABLE projections.state_space AS
FROM raw.past_projections
WHERE method = 'state_space';
