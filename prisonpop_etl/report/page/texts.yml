# The page's words. {name} is filled in by the script that uses it.

# The frame
title: {es: "Población carcelaria de {country}", en: "{country}'s prison population"}
other_language: {es: "English", en: "Español"}
skip: {es: "Ir al contenido", en: "Skip to the content"}
menu: {es: "Menú", en: "Menu"}
summary: {es: "Resumen", en: "Summary"}
regions: {es: "Regionales", en: "Regions"}
establishments: {es: "Establecimientos", en: "Establishments"}
offences: {es: "Delitos", en: "Offences"}
people: {es: "Perfil", en: "Who is held"}
outlook: {es: "A diez años", en: "Ten years"}
flows: {es: "Flujos y custodia", en: "Flows and custody"}
scenarios: {es: "Escenarios", en: "Scenarios"}
record: {es: "Aciertos y errores", en: "Track record"}
data: {es: "Datos", en: "Data"}
search: {es: "Buscar establecimiento, regional o delito", en: "Find an establishment, region or offence"}
matches: {es: "Coincidencias", en: "Matches"}
no_match:
  es: "Nada coincide. Pruebe con una parte del nombre, o con el código."
  en: "Nothing matches. Try part of the name, or the code."
not_found:
  es: "Este informe no tiene lo que el enlace pide. Búsquelo en la lista."
  en: "This report does not have what the link asks for. Look for it in the list."
copy_link: {es: "Copiar enlace", en: "Copy link"}
link_copied:
  es: "Enlace copiado. Abre esta misma vista a quien tenga acceso a este archivo."
  en: "Link copied. It opens this same view for anyone who can reach this file."
copy_by_hand:
  es: "Copie la dirección de la barra del navegador: abre esta misma vista."
  en: "Copy the address from the browser's bar: it opens this same view."
print: {es: "Imprimir", en: "Print"}
print_brief: {es: "Imprimir resumen", en: "Print the brief"}
simulated:
  es: "CIFRAS SIMULADAS. Hay datos inventados, que no son del {agency}. No los cite."
  en: "SIMULATED FIGURES. This holds invented data, which is not {agency}'s. Do not quote it."
simulated_mark: {es: "CIFRAS SIMULADAS", en: "SIMULATED FIGURES"}
freshness: {es: "Datos hasta {month}.", en: "Data up to {month}."}
last_file: {es: "Último archivo recibido el {day}.", en: "Latest file received on {day}."}
made_by:
  es: "Hecho con prisonpop. No es una publicación oficial."
  en: "Made with prisonpop. It is not an official publication."

# Charts, tables and downloads
show_as: {es: "Ver como", en: "Show as"}
chart: {es: "Gráfico", en: "Chart"}
table: {es: "Tabla", en: "Table"}
period: {es: "Periodo", en: "Period"}
years: {es: "{years} años", en: "{years} years"}
all_years: {es: "Todo", en: "All"}
show_all: {es: "Mostrar los {count}", en: "Show all {count}"}
sort: {es: "Ordenar por esta columna", en: "Sort by this column"}
download_csv: {es: "Datos (CSV)", en: "Data (CSV)"}
download_png: {es: "Imagen (PNG)", en: "Picture (PNG)"}
month: {es: "Mes", en: "Month"}
year: {es: "Año", en: "Year"}
content: {es: "Contenido", en: "Content"}
notes: {es: "Notas", en: "Notes"}
status_of: {es: "{label}: tipo de cifra", en: "{label}: kind of figure"}
in_month: {es: "Al cierre de {month}.", en: "At the close of {month}."}
range: {es: "Rango del {level}%", en: "{level}% range"}
range_from: {es: "Rango del {level}%: {lower} a {upper}", en: "{level}% range: {lower} to {upper}"}
lower_80: {es: "Límite inferior del 80%", en: "Lower 80% bound"}
upper_80: {es: "Límite superior del 80%", en: "Upper 80% bound"}
lower_95: {es: "Límite inferior del 95%", en: "Lower 95% bound"}
upper_95: {es: "Límite superior del 95%", en: "Upper 95% bound"}
filled_in: {es: "Estimado o imputado", en: "Estimated or imputed"}
key_projected: {es: "Proyección", en: "Projection"}
key_assumed: {es: "Supuesto", en: "Assumption"}
projected_or_assumed: {es: "Proyección o supuesto", en: "Projected or assumed"}
count_of: {es: "{count} de {all}", en: "{count} of {all}"}

# Sources, and kinds of figure
source: {es: "Fuente", en: "Source"}
sources: {es: "Fuentes", en: "Sources"}
source_report: {es: "{agency}, informes estadísticos", en: "{agency}, statistical reports"}
source_open_data:
  es: "{agency}, datos abiertos"
  en: "{agency}, open data"
source_residents:
  es: "Proyecciones de población"
  en: "Population projections"
source_corrections: {es: "Correcciones del analista", en: "The analyst's corrections"}
source_simulated: {es: "Archivos simulados, no del {agency}", en: "Simulated files, not {agency}'s"}
more_sources: {es: "y {count} más (véase «Datos»)", en: "and {count} more (see “Data”)"}
compiled_by: {es: "compilación de prisonpop", en: "compiled by prisonpop"}
modelled_by: {es: "cálculos y proyecciones de prisonpop", en: "calculations and projections by prisonpop"}
status_reported: {es: "publicado", en: "published"}
status_derived: {es: "calculado", en: "calculated"}
status_corrected: {es: "corregido", en: "corrected"}
status_estimated: {es: "estimado", en: "estimated"}
status_imputed: {es: "imputado", en: "imputed"}
status_partial: {es: "incompleto", en: "incomplete"}
status_projected: {es: "proyectado", en: "projected"}
status_assumed: {es: "supuesto", en: "assumed"}
status_hypothetical: {es: "escenario", en: "scenario"}
status_modelled: {es: "modelado", en: "modelled"}
kinds_heading: {es: "Tipos de cifra", en: "Kinds of figure"}
meaning_reported: {es: "tal como aparece en la fuente.", en: "as it stands in the source."}
meaning_derived:
  es: "aritmética exacta sobre cifras publicadas."
  en: "exact arithmetic on published figures."
meaning_corrected:
  es: "un analista cambió la cifra publicada."
  en: "an analyst changed the published figure."
meaning_estimated:
  es: "repartido a partir de una cifra más amplia. Se dibuja hueco."
  en: "split from a wider figure. It is drawn hollow."
meaning_imputed:
  es: "un mes que falta, llenado con los vecinos. Se dibuja hueco."
  en: "a missing month, filled from its neighbours. It is drawn hollow."
meaning_partial:
  es: "una suma de cargos a la que le falta un sexo o una situación jurídica."
  en: "a sum of charges that lacks a sex or a legal status."
meaning_projected:
  es: "lo que espera un modelo. Se dibuja a trazos."
  en: "what a model expects. It is drawn dashed."
meaning_assumed:
  es: "lo que resulta de un supuesto, sin probabilidad. Se dibuja a trazos."
  en: "what follows from an assumption, with no probability. It is drawn dashed."

# The summary
answer_held:
  es: "En {month} había {count} personas recluidas."
  en: "Prisons held {count} people in {month}."
answer_estimated:
  es: "Se estima que en {month} había {count} personas recluidas."
  en: "Prisons held an estimated {count} people in {month}."
answer_expected: {es: "Se esperan {count} para {month}.", en: "They are expected to hold {count} by {month}."}
answer_short: {es: "Ya faltan {count} cupos.", en: "They are already {count} places short."}
answer_spare: {es: "En total sobran {count} cupos.", en: "Overall they have {count} places to spare."}
answer_places_of: {es: "Los cupos son los de {month}.", en: "The places are those of {month}."}
stale:
  es: "El último dato tiene {months} meses: la proyección parte de allí, no de hoy."
  en: "The latest figure is {months} months old: the projection starts there, not today."
stale_count: {es: "El último dato tiene {months} meses.", en: "The latest figure is {months} months old."}
earlier_projection:
  es: "La proyección «{method}» falló en la última actualización. Se muestra la que parte de {month}."
  en: "The projection “{method}” failed in the last refresh. The one from {month} is shown."
events: {es: "Leyes y sucesos", en: "Laws and events"}
explore: {es: "Para explorar", en: "Explore"}
establishments_blurb:
  es: "La historia, la proyección y el hacinamiento de cada uno."
  en: "The history, projection and overcrowding of each one."
offences_blurb: {es: "Por qué delitos están recluidas las personas.", en: "What people are held for."}
outlook_blurb:
  es: "Cuántos cupos harían falta, y bajo qué supuestos."
  en: "How many places would be needed, and on what assumptions."
flows_blurb:
  es: "Ingresos, salidas, domiciliaria y estaciones de policía."
  en: "Entries, exits, house arrest and police stations."
scenarios_blurb:
  es: "Pruebe un cambio de política y vea su efecto."
  en: "Try a change of policy and see its effect."
record_blurb: {es: "Cómo resultaron las proyecciones pasadas.", en: "How past projections turned out."}

# The nation, regions and establishments
nation: {es: "{country}", en: "{country}"}
region: {es: "Regional", en: "Region"}
establishment: {es: "Establecimiento", en: "Establishment"}
region_named: {es: "Regional {name}", en: "{name} region"}
code: {es: "Código", en: "Code"}
code_is: {es: "Código {id}", en: "Code {id}"}
held: {es: "Personas recluidas", en: "People held"}
expected: {es: "Personas esperadas", en: "People expected"}
capacity: {es: "Cupos", en: "Places"}
shortfall: {es: "Cupos que faltan", en: "Places missing"}
spare: {es: "Cupos libres", en: "Places spare"}
overcrowding: {es: "Hacinamiento", en: "Overcrowding"}
overcrowding_is: {es: "Hacinamiento del {share}", en: "Overcrowding of {share}"}
places_in: {es: "{places} cupos en {month}", en: "{places} places in {month}"}
short_later: {es: "Faltarían {count} en {month}", en: "{count} would be missing in {month}"}
spare_later: {es: "Sobrarían {count} en {month}", en: "{count} would be spare in {month}"}
held_later: {es: "Proyección a {month}", en: "Projected for {month}"}
shortfall_later: {es: "Faltarían en {month} (proyección)", en: "Missing in {month} (projected)"}
held_title: {es: "{name}: personas recluidas y cupos", en: "{name}: people held and places"}
held_subtitle:
  es: "Personas en establecimientos del {agency} al cierre de cada mes."
  en: "People in {agency}'s establishments at the close of each month."
overcrowding_title: {es: "{name}: hacinamiento", en: "{name}: overcrowding"}
overcrowding_subtitle:
  es: "Un 50% significa 150 personas por cada 100 cupos. Bajo cero, sobran cupos."
  en: "50% means 150 people for every 100 places. Below zero, places are spare."
by_status_title: {es: "{name}: situación jurídica", en: "{name}: legal status"}
by_sex_title: {es: "{name}: hombres y mujeres", en: "{name}: men and women"}
places_kept:
  es: "Hacia adelante se suponen los mismos cupos de {month}."
  en: "Ahead, places are assumed to stay as in {month}."
region_method:
  es: "La regional se proyecta con su propia historia, y se ajusta para que todas sumen el total nacional."
  en: "The region is projected from its own history, then adjusted so that they all add up to the national total."
establishment_method:
  es: "El establecimiento se proyecta con su propia historia, y se ajusta a la proyección de su regional si la lista está completa. No prevé traslados, obras ni cierres."
  en: "The establishment is projected from its own history, then adjusted to its region's projection if the list is complete. It foresees no transfers, works or closures."
regions_title: {es: "Hacinamiento por regional", en: "Overcrowding by region"}
crowded_title: {es: "Los establecimientos con más hacinamiento", en: "The most crowded establishments"}
regions_lead:
  es: "Elija una regional para ver su historia, su proyección y sus establecimientos."
  en: "Choose a region to see its history, its projection and its establishments."
establishments_lead:
  es: "Superan su capacidad {over} de {all}. A estos les faltan {places} cupos, sin descontar los que sobran en los demás. Elija uno para ver su historia y su proyección."
  en: "{over} of {all} are over capacity. These lack {places} places, before counting those spare in the rest. Choose one to see its history and its projection."
regions_table: {es: "Personas y cupos por regional", en: "People and places by region"}
establishments_table: {es: "Personas y cupos por establecimiento", en: "People and places by establishment"}
establishments_of: {es: "{name}: establecimientos", en: "{name}: establishments"}
filter_establishments: {es: "Filtrar por nombre, código o regional", en: "Filter by name, code or region"}
table_note:
  es: "Un número negativo indica cupos libres, y un guion, que no hay dato."
  en: "A negative number means spare places, and a dash that there is no figure."
table_projection_note:
  es: "Las proyecciones suponen que los cupos no cambian."
  en: "Projections assume that places do not change."
last_seen: {es: "último dato: {month}", en: "last figure: {month}"}
no_longer_listed:
  es: "No aparece en los informes posteriores a {month}. Estas son sus últimas cifras."
  en: "It is not in the reports after {month}. These are its last figures."
former_names: {es: "Otros nombres: {names}.", en: "Other names: {names}."}
name_until: {es: "{name}, hasta {month}", en: "{name}, until {month}"}

# Offences
offence: {es: "Delito", en: "Offence"}
article: {es: "Artículo", en: "Article"}
article_is: {es: "Art. {id} del Código Penal", en: "Penal Code art. {id}"}
other_offences: {es: "Otros delitos", en: "Other offences"}
other_note:
  es: "Todo lo que la lista de cada mes no nombra. Cambia de contenido cuando cambia la lista."
  en: "All that each month's list does not name. Its content changes when the list does."
charges: {es: "Cargos", en: "Charges"}
charges_expected: {es: "Cargos esperados", en: "Charges expected"}
charges_title: {es: "{name}: cargos", en: "{name}: charges"}
charges_note:
  es: "Se cuentan cargos y no personas: una persona puede tener varios."
  en: "These count charges, not people: one person may face several."
share_of_charges: {es: "Parte del total", en: "Share of all"}
pretrial_share: {es: "De sindicados", en: "Pretrial"}
of_all_charges: {es: "{share} de todos los cargos", en: "{share} of all charges"}
offences_table: {es: "Cargos por delito", en: "Charges by offence"}
commonest_title: {es: "Los delitos más frecuentes", en: "The commonest offences"}
filter_offences: {es: "Filtrar por nombre o artículo", en: "Filter by name or article"}
offence_not_listed:
  es: "Las listas posteriores a {month} no lo nombran. Desde entonces su cifra es desconocida, no cero."
  en: "The lists after {month} do not name it. Since then its figure is unknown, not zero."
no_places_by_offence:
  es: "No aplica: los cupos no se cuentan por delito."
  en: "Does not apply: places are not counted by offence."
offence_method:
  es: "La proyección es derivada: suma las del modelo estado-espacio por sexo y situación jurídica. Sus rangos suman los de esas partes, así que son aproximados. No se ha probado contra el pasado."
  en: "The projection is derived: it adds up the state-space model's, by sex and legal status. Its ranges add up those of the parts, so they are approximate. It has not been tried against the past."
partial_note:
  es: "Meses en que falta un sexo o una situación jurídica: {count}. La tabla los marca como incompletos."
  en: "Months that lack a sex or a legal status: {count}. The table marks them as incomplete."
one_sex_note: {es: "Solo se pudo proyectar un sexo: {sex}.", en: "Only one sex could be projected: {sex}."}

# Who is held
people_heading: {es: "Quiénes están recluidos", en: "Who is held"}
male: {es: "Hombres", en: "Men"}
female: {es: "Mujeres", en: "Women"}
pretrial: {es: "Sindicados", en: "Pretrial"}
sentenced: {es: "Condenados", en: "Sentenced"}
age: {es: "Edad", en: "Age"}
years_between: {es: "{from} a {to} años", en: "{from} to {to} years"}
years_over: {es: "{from} años o más", en: "{from} years or more"}
ages_title: {es: "Personas recluidas por edad y sexo", en: "People held by age and sex"}
age_rates_title:
  es: "Recluidos por 100.000 habitantes de cada edad"
  en: "Held per 100,000 residents of each age"
rates_title: {es: "Tasa de encarcelamiento", en: "Incarceration rate"}
rates_subtitle:
  es: "Personas recluidas por 100.000 habitantes del mismo sexo."
  en: "People held per 100,000 residents of the same sex."
backcast_title: {es: "Lo que explica la demografía", en: "What demography explains"}
backcast_subtitle:
  es: "Cuántas personas habría habido cada año con las tasas recientes por sexo y edad."
  en: "How many would have been held each year at recent rates by sex and age."
at_base_rates: {es: "Con las tasas recientes", en: "At recent rates"}

# Ten years
outlook_heading: {es: "Los próximos diez años", en: "The next ten years"}
outlook_lead:
  es: "Hay dos maneras de mirar lejos. La proyección tiene rangos de probabilidad. Los supuestos bajo, central y alto solo dicen qué pasaría si la tasa de encarcelamiento siguiera un camino dado."
  en: "There are two ways to look far ahead. The projection has ranges of probability. The low, central and high assumptions only say what would happen if the incarceration rate took a given path."
probable_title:
  es: "{country}: la proyección a diez años y sus rangos de probabilidad"
  en: "{country}: the ten-year projection and its ranges of probability"
probable_subtitle:
  es: "El resultado debería caer en el rango del 80% ocho de cada diez veces."
  en: "The outcome should fall within the 80% range eight times in ten."
assumptions_title:
  es: "{country}: tres supuestos a diez años, sin probabilidad"
  en: "{country}: three ten-year assumptions, with no probability"
assumptions_subtitle:
  es: "Bajo: la tasa de encarcelamiento cae un {low} al año. Central: no cambia, y solo varían los habitantes. Alto: sube un {high} al año."
  en: "Low: the incarceration rate falls by {low} a year. Central: it stays, and only the residents change. High: it rises by {high} a year."
residents_constant:
  es: "Los habitantes se toman como constantes: faltan sus proyecciones para estos años."
  en: "Residents are taken as constant: their projections for these years are missing."
low: {es: "Supuesto bajo", en: "Low assumption"}
middle: {es: "Supuesto central", en: "Central assumption"}
high: {es: "Supuesto alto", en: "High assumption"}
shortfall_expected: {es: "Cupos que faltarían", en: "Places that would be missing"}
places_for_80:
  es: "Cupos que bastan con un 80% de probabilidad"
  en: "Places that are 80% sure to be enough"
places_for_95:
  es: "Cupos que bastan con un 95% de probabilidad"
  en: "Places that are 95% sure to be enough"
places_in_all: {es: "En total, contando los que ya existen", en: "In all, counting those that exist"}
outlook_table:
  es: "{country}: personas y cupos, año por año"
  en: "{country}: people and places, year by year"
outlook_table_subtitle:
  es: "Todas son cifras proyectadas o supuestas."
  en: "All these figures are projected or assumed."
outlook_table_note:
  es: "Los tres supuestos no son límites de la proyección, y no tienen probabilidad."
  en: "The three assumptions are not bounds of the projection, and have no probability."

# Flows, other custody and durations
flows_heading: {es: "Ingresos, salidas y otras formas de custodia", en: "Entries, exits and other custody"}
admissions: {es: "Ingresos", en: "Entries"}
releases: {es: "Salidas", en: "Exits"}
change_in_persons: {es: "Cambio en las personas recluidas", en: "Change in people held"}
gap: {es: "Diferencia sin explicar", en: "Unexplained gap"}
each_month: {es: "Personas por mes", en: "People per month"}
each_span: {es: "Personas en periodos de {months} meses", en: "People in periods of {months} months"}
months_to: {es: "{months} meses hasta {month}", en: "{months} months to {month}"}
entries_title:
  es: "Ingresos y salidas de los establecimientos"
  en: "Entries to and exits from establishments"
gap_title: {es: "Donde los flujos no cuadran con el conteo", en: "Where the flows and the count do not close"}
gap_subtitle:
  es: "El cambio en las personas recluidas, menos los ingresos, más las salidas. Si todo cuadrara sería cero."
  en: "The change in people held, less entries, plus exits. If all closed it would be zero."
gap_note:
  es: "Sobre cero hay más personas de las que los flujos explican; bajo cero, menos."
  en: "Above zero there are more people than the flows explain; below zero, fewer."
everyone: {es: "Total bajo custodia", en: "Everyone in custody"}
in_establishments: {es: "En establecimientos", en: "In establishments"}
house_arrest: {es: "Domiciliaria", en: "House arrest"}
electronic_monitoring: {es: "Vigilancia electrónica", en: "Electronic monitoring"}
police_custody:
  es: "Estaciones de policía"
  en: "Police custody"
custody_title: {es: "Todas las personas bajo custodia", en: "Everyone in custody"}
custody_subtitle:
  es: "El total solo se muestra en los meses en que se conocen sus cuatro partes."
  en: "The total is shown only in months in which its four parts are known."
custody_parts:
  es: "Incluye {police_custody} en estaciones de policía, {house_arrest} en domiciliaria y {electronic_monitoring} con vigilancia electrónica"
  en: "With {police_custody} in police stations, {house_arrest} in house arrest and {electronic_monitoring} under electronic monitoring"
custody_unknown:
  es: "No se conoce el total: faltan conteos de fuera de los establecimientos."
  en: "The total is not known: counts from outside the establishments are missing."
custody_note:
  es: "Con estaciones de policía, domiciliaria y vigilancia electrónica había {count} personas bajo custodia en {month}. Solo se proyectan las de los establecimientos."
  en: "With police stations, house arrest and electronic monitoring, {count} people were in custody in {month}. Only those in establishments are projected."
custody_in_part:
  es: "Fuera de estas cifras y de toda proyección quedan: {parts}."
  en: "Outside these figures and every projection are: {parts}."
police_stations:
  es: "Solo cuenta a quienes están en los establecimientos de reclusión."
  en: "Only people in the prison system's establishments are counted."
persons: {es: "Personas", en: "People"}
duration: {es: "Duración", en: "Duration"}
months_between: {es: "{from} a {to} meses", en: "{from} to {to} months"}
months_over: {es: "{from} meses o más", en: "{from} months or more"}
remand_time_title:
  es: "Sindicados, por el tiempo que llevan detenidos"
  en: "People on remand, by the time already held"
sentence_length_title:
  es: "Condenados, por la pena impuesta"
  en: "Sentenced people, by the sentence imposed"
durations_note:
  es: "No es la duración de las estancias: entre los recluidos de un día pesan más las largas."
  en: "This is not a length of stay: long stays weigh more among those held on one day."

# Scenarios
scenarios_heading: {es: "¿Y si cambia la política?", en: "What if policy changes?"}
scenarios_lead:
  es: "Los cambios se aplican a todos desde el primer mes proyectado."
  en: "Changes apply to everyone from the first month projected."
change_admissions: {es: "Ingresos", en: "Entries"}
change_time_on_remand: {es: "Tiempo en detención preventiva", en: "Time on remand"}
change_conviction_rate: {es: "Tasa de condena", en: "Conviction rate"}
change_time_served: {es: "Tiempo de pena cumplido", en: "Time served"}
change_release: {es: "Excarcelados, una vez", en: "People released, once"}
change_house_arrest: {es: "Pasan a domiciliaria, una vez", en: "Moved to house arrest, once"}
change_new_places: {es: "Cupos nuevos", en: "New places"}
reset: {es: "Volver a cero", en: "Reset"}
echo: {es: "Efecto: {difference} personas en {month}", en: "Effect: {difference} people in {month}"}
scenario: {es: "Escenario", en: "Scenario"}
scenario_title:
  es: "{country}: un escenario frente a la proyección recomendada"
  en: "{country}: a scenario against the recommended projection"
without_change: {es: "Personas recluidas, sin cambios", en: "People held, with no change"}
move_a_slider: {es: "Aún no hay cambios: mueva un control.", en: "Nothing is changed yet: move a slider."}
difference: {es: "Diferencia", en: "Difference"}
against_baseline: {es: "frente a la proyección recomendada", en: "from the recommended projection"}
person_years: {es: "Años-persona", en: "Person-years"}
accumulated: {es: "de reclusión, acumulados", en: "of imprisonment, accumulated"}
of_places: {es: "con {places} cupos", en: "with {places} places"}
rates_note: {es: "El escenario supone {rates}.", en: "The scenario assumes {rates}."}
assumed_months_on_remand: {es: "{rate} meses de detención preventiva", en: "{rate} months on remand"}
assumed_conviction_rate: {es: "{rate} de condenas", en: "{rate} convicted"}
assumed_months_served: {es: "{rate} meses de pena cumplidos", en: "{rate} months served"}
from_flows: {es: "medido con ingresos y salidas", en: "measured from entries and exits"}
from_durations: {es: "medido con el tiempo de detención", en: "measured from time on remand"}
from_default:
  es: "valor por defecto para {country}, no medido aquí"
  en: "a default for {country}, not measured here"
as_file: {es: "Este escenario como archivo", en: "This scenario as a file"}
as_file_note:
  es: "Guárdelo como plan.toml y ejecute «prisonpop scenario plan.toml». Allí puede poner sus propias tasas."
  en: "Save it as plan.toml and run “prisonpop scenario plan.toml”. There you can give your own rates."

# The track record
record_heading: {es: "Cómo resultaron las proyecciones pasadas", en: "How past projections turned out"}
published_heading: {es: "Proyecciones publicadas", en: "Published projections"}
published_lead:
  es: "Proyecciones guardadas en su momento, frente a las cifras que llegaron después."
  en: "Projections kept at the time, against the figures that came later."
published_title:
  es: "Proyecciones publicadas, frente a lo que pasó"
  en: "Published projections against what happened"
published_errors: {es: "Errores de las proyecciones publicadas", en: "Errors of the published projections"}
no_published:
  es: "Aún no ha llegado la cifra de ningún mes proyectado. Aparecerán aquí con los próximos informes."
  en: "No projected month's figure has come in yet. They will appear here with the next reports."
backtest_heading: {es: "Pruebas retrospectivas", en: "The backtest"}
backtest_lead:
  es: "Cada método se probó desde años anteriores, sin conocer lo que siguió."
  en: "Each method was tried from past years, knowing nothing of what followed."
backtest_title:
  es: "Pruebas retrospectivas, frente a lo que pasó"
  en: "Backtest projections against what happened"
backtest_errors: {es: "Errores en las pruebas retrospectivas", en: "Errors in the backtest"}
no_backtest:
  es: "Faltan años de historia para probar los métodos."
  en: "Trying the methods needs more years of history."
past_subtitle:
  es: "Personas recluidas en {country}, y el método recomendado. Elija un punto de partida para ver sus rangos."
  en: "People held in {country}, and the recommended method. Choose one starting point to see its ranges."
origin: {es: "Punto de partida", en: "Starting point"}
latest_origins: {es: "Los más recientes ({count})", en: "The latest ({count})"}
projected_from: {es: "Proyección desde {month}", en: "Projected from {month}"}
past_projections: {es: "Proyecciones pasadas", en: "Past projections"}
what_happened: {es: "Lo que pasó", en: "What happened"}
misses_title:
  es: "{kind}: meses fuera del rango del {level}%"
  en: "{kind}: months outside the {level}% range"
misses_subtitle:
  es: "Un rango bien calibrado falla un {share} de las veces por cada lado."
  en: "A well-calibrated range misses {share} of the time on each side."
of_months_outside:
  es: "de los meses, frente a su rango del 80%. Lo esperado es un 10%."
  en: "of months, against its 80% range. 10% is to be expected."
misses_note:
  es: "Un resultado por encima significa más personas de las previstas."
  en: "An outcome above the range means more people than were planned for."
fell_below: {es: "Resultado por debajo", en: "Outcome below"}
rose_above: {es: "Resultado por encima", en: "Outcome above"}
no_ranges: {es: "Estas proyecciones no tenían rangos.", en: "These projections had no ranges."}
method: {es: "Método", en: "Method"}
errors_subtitle:
  es: "Distancia media entre la proyección y el resultado. Menos es mejor."
  en: "Mean distance between the projection and the outcome. Less is better."
error_near: {es: "Error, meses 1 a 12", en: "Error, months 1 to 12"}
error_far: {es: "Error, después del mes 12", en: "Error, after month 12"}
within_95: {es: "Dentro del rango del 95%", en: "Within the 95% range"}
origins: {es: "Puntos de partida", en: "Starting points"}
combined: {es: "Proyección recomendada", en: "Recommended projection"}
sarima: {es: "SARIMA", en: "SARIMA"}
censal_ratio: {es: "Razón censal", en: "Censal ratio"}
state_space: {es: "Estado-espacio", en: "State space"}
no_change: {es: "Sin cambio", en: "No change"}
exponential: {es: "Exponencial", en: "Exponential"}
methods_heading: {es: "Los métodos de hoy", en: "Today's methods"}
methods_title: {es: "{country}: lo que proyecta cada método", en: "{country}: what each method projects"}
methods_subtitle:
  es: "Personas recluidas. Para planear, use la recomendada."
  en: "People held. For planning, use the recommended one."
diagnostics_note:
  es: "Diagnóstico de los residuos del SARIMA {model} para el total."
  en: "A check on the residuals of the SARIMA {model} for the total."
with_drift: {es: "con deriva", en: "with drift"}
acf: {es: "Autocorrelación", en: "Autocorrelation"}
lag: {es: "Rezago en meses", en: "Lag in months"}
qq: {es: "Gráfico Q-Q", en: "Q-Q plot"}
normal: {es: "Cuantil normal", en: "Normal quantile"}
residual: {es: "Residuo", en: "Residual"}
if_noise: {es: "Si fueran ruido", en: "If they were noise"}

# The data
data_heading: {es: "De dónde vienen los datos", en: "Where the data comes from"}
see_data: {es: "Ver qué archivos se leyeron", en: "See which files were read"}
coverage: {es: "Cobertura por mes", en: "Coverage by month"}
coverage_note:
  es: "De enero a diciembre: ●\u00a0publicado o calculado, ◆\u00a0corregido, ◐\u00a0estimado, ○\u00a0imputado, ·\u00a0sin dato."
  en: "January to December: ●\u00a0published or calculated, ◆\u00a0corrected, ◐\u00a0estimated, ○\u00a0imputed, ·\u00a0missing."
covered_population: {es: "Total", en: "Total"}
covered_by_region: {es: "Regional", en: "Region"}
covered_by_establishment: {es: "Establecimiento", en: "Establishment"}
covered_by_age: {es: "Edad", en: "Age"}
covered_by_offence: {es: "Delito", en: "Offence"}
set_aside:
  es: "Archivos apartados, en todo o en parte: {count} de {files}"
  en: "Files set aside, whole or in part: {count} of {files}"
open_questions:
  es: "Preguntas que esperan la respuesta de una persona: {count}. Se responden con «prisonpop desk»."
  en: "Questions that wait for a person's answer: {count}. They are answered with “prisonpop desk”."
no_open_questions:
  es: "Preguntas que esperan la respuesta de una persona: 0."
  en: "Questions that wait for a person's answer: 0."
findings:
  es: "Hallazgos al leer y revisar los datos ({count})"
  en: "Findings from reading and checking the data ({count})"
first_findings:
  es: "Se muestran los primeros {count}. Todos están en quality.findings."
  en: "The first {count} are shown. All are in quality.findings."
some_in_english:
  es: "Los que no tienen traducción aparecen en inglés."
  en: "Those with no translation are in English."
error: {es: "Error", en: "Error"}
warning: {es: "Aviso", en: "Warning"}
info: {es: "Nota", en: "Note"}

# What is missing, and why
no_projection: {es: "No hay proyección para esta serie.", en: "There is no projection for this series."}
no_capacity: {es: "No hay dato de cupos.", en: "There is no count of places."}
no_overcrowding:
  es: "No se puede calcular el hacinamiento: no hay cupos contados."
  en: "Overcrowding cannot be worked out: no places are counted."
needs_totals:
  es: "Aún no hay cifras nacionales. Ponga un informe del {agency} o un CSV de observaciones en la carpeta inbox."
  en: "There are no national figures yet. Put a report of {agency} or a CSV of observations in the inbox."
needs_refresh:
  es: "Estos datos son de una versión anterior. Ejecute «prisonpop refresh» para añadir esto."
  en: "This data is from an earlier release. Run “prisonpop refresh” to add this."
needs_status:
  es: "Falta un informe del {agency} con sindicados y condenados."
  en: "This needs a report of {agency} with pretrial and sentenced counts."
needs_sex:
  es: "Falta un informe del {agency} con hombres y mujeres."
  en: "This needs a report of {agency} with counts of men and women."
needs_years:
  es: "No hay proyección para esto. Si faltan años de historia, añada la serie histórica del {agency}; «Datos» dice el motivo."
  en: "There is no projection for this. If years of history are missing, add {agency}'s historical series; “Data” gives the reason."
needs_areas:
  es: "Falta un informe mensual por regiones y establecimientos."
  en: "This needs a monthly report by region and establishment."
needs_ages:
  es: "Falta un informe mensual con edades."
  en: "This needs a monthly report with ages."
needs_offences:
  es: "Falta un informe mensual del {agency} con el perfil delictivo."
  en: "This needs a monthly report of {agency} with its table of offences."
needs_residents:
  es: "Faltan los habitantes por sexo y edad, o las cifras por sexo."
  en: "This needs the residents by sex and age, and counts by sex."
needs_rates:
  es: "Faltan las tasas: ingresos y salidas en los informes, o «default_rates» en la descripción del sistema."
  en: "This needs rates: entries and exits in the reports, or “default_rates” in the system's description."
needs_flows:
  es: "Falta un informe con ingresos y salidas."
  en: "This needs a report with entries and exits."
needs_gap:
  es: "Faltan los ingresos, las salidas o el conteo de un mismo periodo."
  en: "This needs the entries, the exits and the counts of one period."
needs_custody:
  es: "Falta un informe con domiciliaria, vigilancia electrónica o estaciones de policía."
  en: "This needs a report with house arrest, electronic monitoring or police custody."
needs_durations:
  es: "Falta un informe con esta tabla de duraciones."
  en: "This needs a report with this table of durations."
