-- Articles of the Penal Code that the reader knows.
CREATE TABLE core.offences (
    offence VARCHAR NOT NULL,  -- The article.
    name VARCHAR NOT NULL,  -- Its heading in the Code.
    name_en VARCHAR,  -- A short English name, model-labelled.
    title VARCHAR  -- The Code's title (título) that it stands under.
);
