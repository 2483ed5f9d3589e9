-- State-space projections of charges by offence and sex. 'other' is all that is not listed.
CREATE TABLE projections.offence_model (
    origin DATE NOT NULL,
    variant VARCHAR NOT NULL,
    month DATE NOT NULL,
    offence VARCHAR NOT NULL,
    sex VARCHAR NOT NULL,
    legal_status VARCHAR NOT NULL,
    charges DOUBLE,
    lower_80 DOUBLE,
    upper_80 DOUBLE,
    lower_95 DOUBLE,
    upper_95 DOUBLE
);
