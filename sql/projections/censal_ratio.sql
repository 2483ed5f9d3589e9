-- Censal-ratio projections, for everyone and by sex, from every origin.
-- Totals stand beside their parts, with sex or legal_status NULL.
CREATE TABLE projections.censal_ratio AS
FROM raw.past_projections
WHERE method = 'censal_ratio';
