-- Which files and cells does the latest national total come from?
SELECT value, provenance, file_name, location, printed_value
FROM quality.lineage
WHERE month = (SELECT last_month FROM quality.warehouse)
    AND measure = 'persons'
    AND coalesce(region, sex, legal_status) IS NULL
    AND age_from IS NULL;
