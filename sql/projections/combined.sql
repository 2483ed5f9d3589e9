-- The recommended projection, from every origin. Sexes and statuses add up to their totals, which
-- stand beside them with sex or legal_status NULL.
CREATE TABLE projections.combined AS
FROM raw.past_projections
WHERE method = 'combined';
