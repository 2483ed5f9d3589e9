# Texts of the report and the desk that Colombia words in its own way.
source_open_data: {es: "INPEC, en datos.gov.co", en: "INPEC, on datos.gov.co"}
source_residents: {es: "DANE, proyecciones de población", en: "DANE, population projections"}
police_custody: {es: "Estaciones de policía y URI", en: "Police custody"}
police_stations:
  es: "Solo cuenta a quienes están en establecimientos del INPEC. Desde 2020 muchas personas (17.900 en enero de 2021) permanecen en estaciones de policía, fuera de estas cifras."
  en: "Only people in INPEC's establishments are counted. Since 2020 many (17,900 in January 2021) have been held in police stations, outside these figures."
needs_areas:
  es: "Falta un informe mensual del INPEC, o el conjunto ux6v-gpit de datos.gov.co."
  en: "This needs a monthly INPEC report, or the dataset ux6v-gpit from datos.gov.co."
needs_ages:
  es: "Falta un informe mensual del INPEC con edades, o el conjunto 58aq-7nep de datos.gov.co."
  en: "This needs a monthly INPEC report with ages, or the dataset 58aq-7nep from datos.gov.co."
needs_residents:
  es: "Faltan las proyecciones nacionales del DANE por sexo y edad, o las cifras por sexo."
  en: "This needs DANE's national population by sex and age, and counts by sex."

# The events that a new warehouse starts with
event Ley 906 phased in: {es: "Entrada gradual de la Ley 906", en: "Ley 906 phased in"}
event Court strike of 2008: {es: "Paro judicial de 2008", en: "Court strike of 2008"}
event Court strike of 2012: {es: "Paro judicial de 2012", en: "Court strike of 2012"}
event Guards refuse new intake: {es: "La guardia no recibe ingresos", en: "Guards refuse new intake"}
event Intake ban and Decreto 546:
  es: "Suspensión de ingresos y Decreto 546"
  en: "Intake ban and Decreto 546"
