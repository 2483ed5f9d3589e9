# The heading of each exported column in a Spanish workbook, by the column's name.

above_80: Por encima al 80%
above_95: Por encima al 95%
acf: Autocorrelación
actual: Valor real
admissions: Ingresos
admissions_pretrial: Ingresos de sindicados
admissions_sentenced: Ingresos de condenados
age_from: Edad desde
age_to: Edad hasta
aic: Criterio de Akaike
aicc: Criterio de Akaike corregido
assumption: Supuesto
assumptions: Supuestos en inglés
assumptions_es: Supuestos
at_base_rates: Con las tasas base
backcast: Retroproyección
base: Población base
base_month: Mes base
base_rate: Tasa base
baseline: Línea base
behind_bars: Tras las rejas
below_80: Por debajo al 80%
below_95: Por debajo al 95%
bias: Sesgo
bic: Criterio bayesiano
bound_95: Límite al 95%
by_age: Por edad
by_establishment: Por establecimiento
by_offence: Por delito
by_region: Por regional
capacity: Cupos
capacity_provenance: Procedencia de los cupos
central: Supuesto central
change: Variación
change_in_persons: Cambio en la población
charges: Delitos
chosen: Elegido
code: Código
conviction_rate: Tasa de condena
coverage_80: Cobertura al 80%
coverage_95: Cobertura al 95%
demographic_share: Parte demográfica
departments: Departamentos
difference: Diferencia
difference_lower_95: Diferencia mínima al 95%
difference_upper_95: Diferencia máxima al 95%
draw: Muestra
electronic_monitoring: Vigilancia electrónica
error_percent: Error porcentual
establishment: Establecimiento
estimate: Estimación
everyone: Total bajo custodia
female: Mujeres
female_pretrial: Mujeres sindicadas
female_pretrial_share: Proporción de mujeres sindicadas
female_rate_per_100k: Tasa de mujeres por 100.000
female_sentenced: Mujeres condenadas
female_unclassified: Mujeres en actualización
file_name: Archivo
first_month: Primer mes
forecasts: Pronósticos
gap: Descuadre
high: Supuesto alto
house_arrest: Domiciliaria
house_arrest_difference: Diferencia en domiciliaria
indicator: Indicador
kind: Tipo
lag: Rezagos
lag_months: Rezago en meses
last_month: Último mes
legal_status: Situación jurídica
log_likelihood: Log-verosimilitud
low: Supuesto bajo
lower_80: Límite inferior al 80%
lower_95: Límite inferior al 95%
male: Hombres
male_pretrial: Hombres sindicados
male_pretrial_share: Proporción de hombres sindicados
male_rate_per_100k: Tasa de hombres por 100.000
male_sentenced: Hombres condenados
male_unclassified: Hombres en actualización
mape: Error porcentual absoluto medio
measure: Medida
message: Mensaje en inglés
message_es: Mensaje
method: Método
missed_80: Fuera al 80%
missed_95: Fuera al 95%
model: Modelo
month: Mes
months_ahead: Meses adelante
months_from: Meses desde
months_observed: Meses observados
months_on_remand: Meses de detención preventiva
months_served: Meses de pena cumplida
months_to: Meses hasta
name: Nombre
name_en: Nombre en inglés
normal_quantile: Cuantil normal
observations: Observaciones
observed: Observado
offence: Delito
origin: Origen
overcrowding: Hacinamiento
overlapping: Eventos simultáneos
p_value: Valor p
pacf: Autocorrelación parcial
parameter: Parámetro
person_years: Años-persona
persons: Personas
places_for_80: Cupos necesarios al 80%
places_for_95: Cupos necesarios al 95%
police_custody: Estaciones de policía y URI
population: Total nacional
pretrial: Sindicados
pretrial_share: Proporción de sindicados
projection_rate: Tasa de proyección
proposed_by: Propuesto por
provenance: Procedencia
rate: Tasa
rate_per_100k: Tasa por 100.000
rate_sources: Fuentes de las tasas
recency: Antigüedad
region: Regional
release_rate: Tasa de salida
releases: Salidas
releases_pretrial: Salidas de sindicados
releases_sentenced: Salidas de condenados
remainder: Resto
replaced_by: Reemplazado por
residents: Habitantes
residual: Residuo
retrieved_at: Fecha de llegada
scaled_to_observed: Ajustado a lo observado
scenario: Escenario
score_80: Puntaje al 80%
score_95: Puntaje al 95%
seasonal: Estacionalidad
sentenced: Condenados
series: Serie
severity: Gravedad
sex: Sexo
sha256: Suma de verificación
share: Proporción
shortfall: Déficit de cupos
simulated: Simulado
source: Fuente
span: Meses cubiertos
standard_error: Error estándar
statistic: Estadístico
status: Estado
step: Paso
title: Título
trend: Tendencia
trial_rate: Tasa de juzgamiento
unclassified: En actualización
upper_80: Límite superior al 80%
upper_95: Límite superior al 95%
url: Dirección
value: Valor
variable: Variable
variant: Variante
vintage: Versión del DANE
within_80: Dentro al 80%
within_95: Dentro al 95%
year: Año
yearly_change: Cambio anual
years_ahead: Años adelante
zip_sha256: ZIP de origen
link: Vínculo
evidence: Evidencia, en inglés
link_id: Identificador del vínculo
likely_match: Coincidencia probable
evidence_es: Evidencia
