# Columns that mean the same in every table. A table's own file describes the rest, in a comment
# at the end of the column's line, and may override these.
month: The month at whose close the count is taken, as its first day.
year: Calendar year.
region: One of the system's regions, as in core.regions; NULL is the whole country.
establishment: The establishment's code, or an identifier made of its region and its first name; NULL is all of them.
sex: male or female; NULL is both.
legal_status: pretrial, sentenced or unclassified; NULL is all.
age_from: First age of the band, in whole years; NULL is all ages.
age_to: Last age of the band, included; NULL in an open band.
offence: >-
  Article of the Penal Code, 'other' for what the month's list leaves out, or 'unmapped:' and a label that matches no article.
measure: >-
  persons, charges or capacity; or admissions, releases, house_arrest, electronic_monitoring, police_custody,
  remand_time or sentence_length.
span: The months that a flow covers, ending with this one; NULL is one.
months_from: First month of a band of duration; NULL is all durations.
months_to: Last month of that band, included; NULL in an open band.
value: The figure.
persons: People held in the system's establishments.
projections.persons: People projected to be held.
male: Men held.
female: Women held.
pretrial: People held awaiting a sentence (sindicados, imputados).
sentenced: People held serving a sentence (condenados).
unclassified: People held whose legal status is being updated (en actualización).
male_pretrial: Men held awaiting a sentence.
male_sentenced: Men held serving a sentence.
male_unclassified: Men held whose legal status is being updated.
female_pretrial: Women held awaiting a sentence.
female_sentenced: Women held serving a sentence.
female_unclassified: Women held whose legal status is being updated.
capacity: Places.
capacity_provenance: How the number of places was obtained, in the words of provenance.
overcrowding: People above capacity, as a share of capacity. 0.5 is 150 people for 100 places.
charges: Charges, not people. One person may face several.
provenance: >-
  reported, derived (exact arithmetic on reported figures), corrected, estimated (split from a
  wider band, or by a mid-month count's shares) or imputed (a missing month).
residents: The resident population.
vintage: Month in which its publisher updated the series.
sha256: Checksum of the file; see raw.files.
file_name: Name of the file; see raw.files.
question_id: The question that it belongs to; see quality.questions.
cause: >-
  What has to be settled: labels, offence, whose, month, placement, sums, cells, conflict, scan, no_text,
  implausible, repeated, disagreement or establishment.
table_number: The table's number in its file, from 1; NULL for a question about the history.
place: Where the table starts in its file, or the month in question.
title: The table's title.
detail: What was found.
cause_es: The cause, in Spanish words.
detail_es: The detail, in Spanish.
evidence_es: The evidence, in Spanish.
link_id: The identifier by which `prisonpop decide` can change this link; NULL for a code.
link: >-
  Why the name is this establishment's: code, same_name, matched (by its words, places and size), answered, new, or
  uncertain (kept apart until a person says).
likely_match: The establishment that an uncertain name may be; NULL otherwise.
message_es: The message, in Spanish.
location: Where the figure stands in its file.
observation_id: Row of raw.observations, or of raw.corrections if negative. It may change at each refresh.
method: The projection method.
origin: The last month of history that the projection used.
lower_80: Lower end of the 80% interval; NULL if the method gives none.
upper_80: Upper end of the 80% interval; NULL if the method gives none.
lower_95: Lower end of the 95% interval; NULL if the method gives none.
upper_95: Upper end of the 95% interval; NULL if the method gives none.
base_month: The month from which the rates are taken.
estimate: The maximum-likelihood estimate.
standard_error: From the curvature of the likelihood; NULL where that is undefined.
p_value: Two-sided, for the hypothesis that the parameter is zero.
log_likelihood: Gaussian log-likelihood at the estimates.
indicator: residents, unemployed, homicides, or a name from an indicator CSV.
projections.capacity: Places, held at their last published number.
projections.shortfall: People projected above capacity; negative if places are spare.
projections.charges: Charges projected, not people.
variant: plain, or with_2014 (a regressor for the twelve months of 2014, if the data covers them).
rate: >-
  admissions (to remand, a month), direct_entries (already sentenced, a month), trial_rate (of those on remand, a month), conviction_rate (of those
  tried), release_rate (of those sentenced, a month), months_on_remand or months_served.
places_for_80: Places in all that are 80% sure to be enough in this month.
places_for_95: Places in all that are 95% sure to be enough in this month.
projections.source: flows, if the fit observed entries or exits; or stocks.
months_ahead: Months from the origin to the month projected.
