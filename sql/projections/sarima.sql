-- SARIMA projections of each series, from every origin.
-- Totals stand beside their parts, with sex or legal_status NULL.
CREATE TABLE projections.sarima AS
FROM raw.past_projections
WHERE method = 'sarima';
