-- Every SARIMA model fitted to each series. Criteria compare only models of the same
-- months, differenced alike.
CREATE TABLE projections.sarima_candidates (
    origin DATE NOT NULL,
    sex VARCHAR,
    legal_status VARCHAR,
    model VARCHAR NOT NULL,  -- (p,d,q)(P,D,Q) with period 12.
    proposed_by VARCHAR NOT NULL,  -- thesis (less seasonal terms, if the data shows no season) or search.
    chosen BOOLEAN NOT NULL,  -- Whether the projection comes from this model.
    first_month DATE NOT NULL,  -- First month fitted.
    last_month DATE NOT NULL,  -- Last month fitted.
    observations INTEGER NOT NULL,  -- Published months fitted, less those used up by differencing.
    log_likelihood DOUBLE,
    aic DOUBLE,  -- Akaike's information criterion.
    aicc DOUBLE,  -- AIC corrected for small samples, by which the search chooses.
    bic DOUBLE  -- Bayesian information criterion.
);
