-- People held each June up to 2050 if rates by sex and age stayed as they are.
CREATE TABLE projections.censal_ratio_by_age (
    origin DATE NOT NULL,
    sex VARCHAR,
    age_from INTEGER NOT NULL,
    age_to INTEGER,
    year INTEGER NOT NULL,
    residents DOUBLE,
    persons DOUBLE
);
