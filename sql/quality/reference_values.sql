-- The 24 June counts that the thesis observed, beside the warehouse's. They only check the
-- history, and never enter it.
CREATE TABLE quality.reference_values AS
WITH thesis (year, men, women) AS (
    VALUES
        (2005, 65885, 4750), (2006, 59386, 3727), (2007, 56718, 3457), (2008, 63562, 4047),
        (2009, 69826, 4768), (2010, 75702, 5078), (2011, 86698, 6689), (2012, 101432, 8277),
        (2013, 108882, 8981), (2014, 108929, 8302), (2015, 112423, 8482), (2016, 112907, 8323)
)
SELECT
    make_date(year, 6, 1) AS month,
    sex,
    if(sex = 'male', men, women) AS reference,  -- The thesis's figure.
    if(sex = 'male', male, female) AS persons,  -- The warehouse's figure; NULL if it has none.
    if(sex = 'male', male - men, female - women) AS difference,  -- The warehouse's less the thesis's.
    'Solano Bejarano (2017), Universidad Nacional de Colombia, table 4.1' AS source  -- Citation.
FROM thesis
CROSS JOIN (VALUES ('male'), ('female')) AS sexes (sex)
LEFT JOIN core.population AS held ON held.month = make_date(year, 6, 1) AND provenance <> 'imputed'
ORDER BY 1, 2;
