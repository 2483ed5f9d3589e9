-- Residents with older vintages rescaled to meet the newest without a step. Projections use it.
CREATE TABLE core.residents_linked (
    year INTEGER NOT NULL,
    sex VARCHAR NOT NULL,
    age_from INTEGER NOT NULL,
    age_to INTEGER,
    persons BIGINT NOT NULL,  -- Residents at mid-year, on the newest vintage's footing.
    provenance VARCHAR NOT NULL  -- derived (summed from single ages) or estimated (rescaled).
);
