-- How many more places does each scenario need, to be 95% sure of fitting at its end?
SELECT scenario, month, difference, places_for_95 - capacity AS more_places
FROM projections.scenarios
QUALIFY month = max(month) OVER (PARTITION BY file_name)
ORDER BY more_places;
