# The page's words. A key that is not here is shown as it is.
title: {es: "Población carcelaria de Colombia", en: "Colombia's prison population"}
other_language: {es: "English", en: "Español"}
freshness:
  es: "Datos hasta {month}. Último archivo recibido el {day}."
  en: "Data up to {month}. Latest file received on {day}."
earlier_projection:
  es: "La proyección «{method}» falló en la última actualización. Se muestra la que parte de {month}."
  en: "The projection “{method}” failed in the last refresh. The one from {month} is shown."
stale:
  es: "El último dato tiene {months} meses: la proyección parte de allí, no de hoy."
  en: "The latest figure is {months} months old: the projection starts there, not today."
simulated:
  es: "CIFRAS SIMULADAS. Esta página contiene datos inventados, que no son del INPEC. No los cite."
  en: "SIMULATED FIGURES. This page holds invented data, which is not INPEC's. Do not quote it."
police_stations:
  es: "Solo cuenta a quienes están en establecimientos del INPEC. Desde 2020 muchas personas (17.900 en enero de 2021) permanecen en estaciones de policía, fuera de estas cifras."
  en: "Only people in INPEC's establishments are counted. Since 2020 many (17,900 in January 2021) have been held in police stations, outside these figures."
held: {es: "Personas recluidas", en: "People held"}
in_months: {es: "En {months} meses", en: "In {months} months"}
likely: {es: "{month}\nRango del 80 %: de {lower} a {upper}", en: "{month}\n80% range: {lower} to {upper}"}
shortfall: {es: "Déficit de cupos", en: "Shortfall of places"}
places_in: {es: "{places} cupos en {month}", en: "{places} places in {month}"}
history: {es: "Historia y proyección", en: "History and projection"}
range: {es: "Rango del {level} %", en: "{level}% range"}
capacity: {es: "Cupos", en: "Places"}
filled_in: {es: "Estimado o imputado", en: "Estimated or imputed"}
combined: {es: "Recomendada", en: "Recommended"}
sarima: {es: "SARIMA", en: "SARIMA"}
censal_ratio: {es: "Razón censal", en: "Censal ratio"}
state_space: {es: "Estado-espacio", en: "State space"}
no_change: {es: "Sin cambio", en: "No change"}
exponential: {es: "Exponencial", en: "Exponential"}
what_if: {es: "¿Y si cambia la política?", en: "What if policy changes?"}
what_if_note:
  es: "Los cambios se aplican a todos desde el primer mes proyectado."
  en: "Changes apply to everyone from the first month projected."
admissions: {es: "Ingresos", en: "Admissions"}
time_on_remand: {es: "Tiempo en detención preventiva", en: "Time on remand"}
conviction_rate: {es: "Tasa de condena", en: "Conviction rate"}
time_served: {es: "Tiempo de pena cumplido", en: "Time served"}
release: {es: "Excarcelación única", en: "One-off release"}
new_places: {es: "Cupos nuevos", en: "New places"}
scenario: {es: "Escenario", en: "Scenario"}
difference: {es: "Diferencia", en: "Difference"}
against_baseline: {es: "frente a la proyección recomendada", en: "from the recommended projection"}
person_years: {es: "Años-persona", en: "Person-years"}
accumulated: {es: "acumulados", en: "accumulated"}
overcrowding: {es: "Hacinamiento", en: "Overcrowding"}
of_places: {es: "con {places} cupos", en: "with {places} places"}
rates_note:
  es: "Supone {rates}. Use sus propias tasas con prisonpop scenario."
  en: "Assumes {rates}. Use your own rates with prisonpop scenario."
assumed_months_on_remand: {es: "{rate} meses de detención preventiva", en: "{rate} months on remand"}
assumed_conviction_rate: {es: "{rate} de condenas", en: "{rate} convicted"}
assumed_months_served: {es: "{rate} meses de pena cumplidos", en: "{rate} months served"}
from_flows: {es: "medido con ingresos y salidas", en: "measured from entries and exits"}
from_durations: {es: "medido con el tiempo de detención", en: "measured from time on remand"}
from_default: {es: "valor por defecto para Colombia", en: "a default for Colombia"}
house_arrest: {es: "Domiciliaria", en: "House arrest"}
electronic_monitoring: {es: "Vigilancia electrónica", en: "Electronic monitoring"}
police_custody: {es: "Estaciones de policía y URI", en: "Police custody"}
below_95: {es: "Bajo el intervalo del 95 %", en: "Under the 95% interval"}
above_95: {es: "Sobre él", en: "Over it"}
as_file: {es: "Este escenario como archivo", en: "This scenario as a file"}
methods: {es: "Los métodos, lado a lado", en: "The methods side by side"}
methods_note:
  es: "Cada método se probó desde años anteriores, sin conocer lo que siguió."
  en: "Each method was tried from past years, knowing nothing of what followed."
projections: {es: "Proyecciones", en: "Projections"}
past_errors: {es: "Errores pasados", en: "Past errors"}
method: {es: "Método", en: "Method"}
error_near: {es: "Error, meses 1 a 12", en: "Error, months 1 to 12"}
error_far: {es: "Meses 13 a 36", en: "Months 13 to 36"}
held_95: {es: "Dentro del rango del 95 %", en: "Within the 95% range"}
origins: {es: "Pruebas", en: "Trials"}
where: {es: "Dónde faltan cupos", en: "Where places are short"}
regions: {es: "Regionales", en: "Regions"}
region: {es: "Regional", en: "Region"}
most_crowded: {es: "Mayor hacinamiento", en: "Most crowded"}
establishment: {es: "Establecimiento", en: "Establishment"}
shortfall_12: {es: "Déficit en 12 meses", en: "Shortfall in 12 months"}
central: {es: "Central", en: "Central"}
occidente: {es: "Occidente", en: "Occidente"}
norte: {es: "Norte", en: "Norte"}
oriente: {es: "Oriente", en: "Oriente"}
noroeste: {es: "Noroeste", en: "Noroeste"}
viejo_caldas: {es: "Viejo Caldas", en: "Viejo Caldas"}
who: {es: "Quiénes están recluidos", en: "Who is held"}
male: {es: "Hombres", en: "Men"}
female: {es: "Mujeres", en: "Women"}
pretrial: {es: "Sindicados", en: "Pretrial"}
sentenced: {es: "Condenados", en: "Sentenced"}
rate_by_sex: {es: "Personas recluidas por 100.000 habitantes", en: "People held per 100,000 residents"}
by_status: {es: "Situación jurídica", en: "Legal status"}
pyramid: {es: "Edad y sexo", en: "Age and sex"}
rate_by_age: {es: "Tasa por 100.000 de cada edad", en: "Rate per 100,000 of each age"}
backcast: {es: "Lo que explica la demografía", en: "What demography explains"}
at_base_rates: {es: "Con las tasas del año base", en: "At the base year's rates"}
offences: {es: "Principales delitos", en: "Main offences"}
charges_note:
  es: "Cuenta cargos y no personas: una persona puede tener varios. Los círculos huecos son meses imputados."
  en: "These count charges, not people: one person may face several. Hollow circles are imputed months."
diagnostics: {es: "Diagnóstico del SARIMA", en: "SARIMA diagnostics"}
diagnostics_note: {es: "Residuos del modelo {model} para el total.", en: "Residuals of the model {model} for the total."}
with_drift: {es: "con deriva", en: "with drift"}
acf: {es: "Autocorrelación", en: "Autocorrelation"}
lag: {es: "Rezago en meses", en: "Lag in months"}
qq: {es: "Gráfico Q-Q", en: "Q-Q plot"}
normal: {es: "Cuantil normal", en: "Normal quantile"}
quality: {es: "Los datos", en: "The data"}
coverage: {es: "Cobertura por mes", en: "Coverage by month"}
coverage_note:
  es: "De enero a diciembre: ● publicado, ◆ corregido, ◐ estimado, ○ imputado, · sin dato."
  en: "January to December: ● published, ◆ corrected, ◐ estimated, ○ imputed, · missing."
year: {es: "Año", en: "Year"}
population: {es: "Total", en: "Total"}
by_region: {es: "Regional", en: "Region"}
by_establishment: {es: "Establecimiento", en: "Establishment"}
by_age: {es: "Edad", en: "Age"}
by_offence: {es: "Delito", en: "Offence"}
set_aside:
  es: "Archivos apartados, en todo o en parte: {count} de {files}"
  en: "Files set aside, whole or in part: {count} of {files}"
open_questions:
  es: "Preguntas que esperan la respuesta de una persona: {count}. Se responden con «prisonpop desk»."
  en: "Questions that wait for a person's answer: {count}. They are answered with “prisonpop desk”."
findings: {es: "Hallazgos ({count}, en inglés)", en: "Findings ({count})"}
error: {es: "Error", en: "Error"}
warning: {es: "Aviso", en: "Warning"}
info: {es: "Nota", en: "Note"}
needs_totals:
  es: "Aún no hay cifras. Ponga un informe del INPEC o un CSV de observaciones en la carpeta inbox."
  en: "There are no figures yet. Put an INPEC report or a CSV of observations in the inbox."
needs_status:
  es: "Falta un informe del INPEC con sindicados y condenados."
  en: "This needs an INPEC report with pretrial and sentenced counts."
needs_years:
  es: "Faltan años de historia: añada la serie histórica del INPEC."
  en: "This needs more years of history: add INPEC's historical series."
needs_areas:
  es: "Falta un informe mensual del INPEC, o el conjunto ux6v-gpit de datos.gov.co."
  en: "This needs a monthly INPEC report, or the dataset ux6v-gpit from datos.gov.co."
needs_ages:
  es: "Falta un informe mensual del INPEC con edades, o el conjunto 58aq-7nep de datos.gov.co."
  en: "This needs a monthly INPEC report with ages, or the dataset 58aq-7nep from datos.gov.co."
needs_offences:
  es: "Falta un informe mensual del INPEC con el perfil delictivo."
  en: "This needs a monthly INPEC report with its table of offences."
needs_residents:
  es: "Faltan las proyecciones nacionales del DANE por sexo y edad, o las cifras por sexo."
  en: "This needs DANE's national population by sex and age, and counts by sex."
Ley 906 phased in: {es: "Entrada gradual de la Ley 906", en: "Ley 906 phased in"}
Court strike of 2008: {es: "Paro judicial de 2008", en: "Court strike of 2008"}
Court strike of 2012: {es: "Paro judicial de 2012", en: "Court strike of 2012"}
Guards refuse new intake: {es: "La guardia no recibe ingresos", en: "Guards refuse new intake"}
Intake ban and Decreto 546: {es: "Suspensión de ingresos y Decreto 546", en: "Intake ban and Decreto 546"}
