-- All offences' projections added up, in charges and not people. Bounds are added too, which is
-- cautious: it takes the offences to err together.
CREATE VIEW projections.consolidated_charges AS
SELECT
    origin,
    variant,
    month,
    sex,
    legal_status,
    round(sum(charges), 1) AS charges,
    round(sum(lower_80), 1) AS lower_80,
    round(sum(upper_80), 1) AS upper_80,
    round(sum(lower_95), 1) AS lower_95,
    round(sum(upper_95), 1) AS upper_95
FROM projections.offence_model
GROUP BY 1, 2, 3, 4, 5
ORDER BY 1, 2, 3, 4, 5;
