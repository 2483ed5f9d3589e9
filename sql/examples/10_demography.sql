-- How much of the growth since 2005 is due to demography?
SELECT sex, base_month, observed, base, round(100 * demographic_share) AS percent
FROM projections.censal_ratio_growth
WHERE year(month) = 2005;
