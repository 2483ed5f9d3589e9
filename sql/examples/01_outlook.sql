-- How many people will be held in one, two and three years?
SELECT month, persons, lower_80, upper_80
FROM projections.national
WHERE method = 'combined' AND date_diff('month', origin, month) % 12 = 0
ORDER BY month;
