-- How much of the growth from each past year to the base month is due to demography.
CREATE TABLE projections.censal_ratio_growth (
    origin DATE NOT NULL,
    sex VARCHAR,
    month DATE NOT NULL,
    base_month DATE NOT NULL,
    base DOUBLE,  -- People held in the base month.
    backcast DOUBLE,  -- People who would have been held in the month at the base month's rates.
    observed DOUBLE,  -- People held in the month.
    demographic_share DOUBLE  -- (base - backcast) / (base - observed). It can lie outside 0 to 1.
);
