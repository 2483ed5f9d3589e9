-- Charges faced by people held, by offence. An offence with no row in a month is unknown, not zero.
CREATE TABLE core.charges_by_offence AS
SELECT month, offence, sex, legal_status, value AS charges, provenance
FROM quality.figures
WHERE measure = 'charges'
ORDER BY ALL;
