-- Yearly variables by region, from the newest file. So that years compare, a region's sum takes
-- only the departments that have every year; a figure given for the region itself wins.
CREATE TABLE core.indicators AS
WITH newest AS (
    SELECT indicator, year, area, region, value
    FROM raw.indicators
    JOIN raw.files USING (sha256)
    QUALIFY row_number() OVER (PARTITION BY indicator, year, area ORDER BY vintage DESC NULLS LAST, recency) = 1
),
throughout AS (
    FROM newest
    QUALIFY area = region
        OR count(*) OVER (PARTITION BY indicator, area)
            = count(DISTINCT year) FILTER (area <> region) OVER (PARTITION BY indicator)
)
SELECT
    indicator,
    year,
    region,
    round(coalesce(max(value) FILTER (area = region), sum(value)), 6) AS value,
    count(*) FILTER (area <> region) AS departments  -- How many departments are summed.
FROM throughout
GROUP BY 1, 2, 3
ORDER BY 1, 2, 3;
