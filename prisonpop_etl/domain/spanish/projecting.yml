# Projections and scenarios.

"in police custody": "en estaciones de policía y URI"
"in house arrest": "en domiciliaria"
"under electronic monitoring": "con vigilancia electrónica"
"In custody besides: {listed}.": "Además, bajo custodia: {listed}."
"it needs two totals": "necesita dos totales"
"The censal ratio has no intervals: they need its errors from four past years.":
  "La razón censal no tiene intervalos: se necesitan sus errores de cuatro años anteriores."
"it needs the national residents by sex and age": "necesita los habitantes del país por sexo y edad"
"The censal ratio's base, {base:%Y-%m}, is a year or more old, so its rates are scaled to the counts published since, up to {origin:%Y-%m}.":
  "La base de la razón censal, {base:%Y-%m}, tiene un año o más, así que sus tasas se ajustan a los conteos publicados después, hasta {origin:%Y-%m}."
"by sex": "por sexo"
"for both sexes": "para ambos sexos"
"The censal ratio has no figures by age, so it uses one adult band {detail}.":
  "La razón censal no tiene cifras por edad, así que usa un solo rango de adultos {detail}."
"The censal ratio has no June to start from, and uses {base:%Y-%m}.":
  "La razón censal no tiene un junio del cual partir, y usa {base:%Y-%m}."
"the residents do not cover {month:%Y-%m}": "los datos de habitantes no cubren {month:%Y-%m}"
"There is no projection by region or establishment: it needs counts for all the regions in the last three years.":
  "No hay proyección por regional ni por establecimiento: se necesitan conteos de todas las regionales en los últimos tres años."
"it needs more than {count} published totals": "necesita más de {count} totales publicados"
"The flow rates lie near the bounds set for them: the stocks say little about them. Entries and exits in the inbox would measure them.":
  "Las tasas de flujo quedan cerca de sus límites: los conteos dicen poco sobre ellas. Con ingresos y salidas en la carpeta inbox se podrían medir."
"There are no flow rates over time: they need twelve months by status within six years.":
  "No hay tasas de flujo a lo largo del tiempo: se necesitan doce meses por situación jurídica en un lapso de seis años."
"No outside variable is tried in the flow model: add workbooks of residents or an indicator CSV.":
  "No se prueba ninguna variable externa en el modelo de flujos: agregue libros de habitantes o un CSV de indicadores."
"there is no national total for any month": "ningún mes tiene total nacional"
"it needs twelve months of charges by offence, sex and status, the last within three years":
  "necesita doce meses de delitos por artículo, sexo y situación jurídica, el último de hace tres años o menos"
"The consolidated charges leave out {sex} 'other': its model cannot be fitted.":
  "Los delitos consolidados omiten 'other' para {sex}: su modelo no se puede ajustar."
"The offence model counts these under 'other' for {sex}, for want of recent months: {listed}.":
  "Por falta de meses recientes, el modelo por delito cuenta estos en 'other' para {sex}: {listed}."
"The outlook takes the residents as constant: none are known for its ten years.":
  "La perspectiva supone constante el número de habitantes: no hay datos para sus diez años."
"it needs counts for all the regions": "necesita conteos de todas las regionales"
"it needs a variable by region: a workbook of residents, or an indicator CSV":
  "necesita una variable por regional: un libro de habitantes, o un CSV de indicadores"
"censal ratio by region": "razón censal por regional"
"ratio correlation": "correlación de razones"
"There is no {name}: {cause}.": "No hay {name}: {cause}."
"it needs more years that have both regional counts and every indicator":
  "necesita más años que tengan a la vez conteos por regional y todos los indicadores"
"an indicator's shares never change, or repeat another's":
  "las participaciones de un indicador nunca cambian, o repiten las de otro"
"SARIMA leaves out {group}: {cause}.": "SARIMA omite la serie de {group}: {cause}."
"its last figure is from {month:%Y-%m}": "su última cifra es de {month:%Y-%m}"
"seasonal terms need {needed} month-to-month changes":
  "los términos estacionales necesitan {needed} variaciones mensuales"
"SARIMA has no seasonal terms and no decomposition: they need {needed} month-to-month changes, and the history has {count}.":
  "SARIMA no tiene términos estacionales ni descomposición: se necesitan {needed} variaciones mensuales, y la serie tiene {count}."
"{order} needs {needed} observations, and there are {count}":
  "{order} necesita {needed} observaciones, y hay {count}"
"{order} cannot be fitted: {cause}": "{order} no se puede ajustar: {cause}"
"the covariance is not positive definite": "la covarianza no es definida positiva"
"the gaps leave the model unidentified": "los vacíos impiden identificar el modelo"
"{text} with drift": "{text} con deriva"
"new_places takes away every place": "new_places elimina todos los cupos"
"A change dated up to {origin:%Y-%m} starts in the first month projected.":
  "Un cambio con fecha de {origin:%Y-%m} o anterior empieza en el primer mes proyectado."
"A change dated after {last:%Y-%m}, the last month projected, has no effect.":
  "Un cambio con fecha posterior a {last:%Y-%m}, el último mes proyectado, no tiene efecto."
"New places have no effect, since the history has no capacity to add to.":
  "Los cupos nuevos no tienen efecto, porque la serie no tiene una capacidad a la cual sumarlos."
"WARNING: the rates contradict the stocks, so the difference is unreliable. They give {convictions:,.0f} convictions a month, and {sentenced:,.0f} sentenced people could take those in only if {months:.0f} months were served.":
  "ADVERTENCIA: las tasas contradicen los conteos, así que la diferencia no es confiable. Dan {convictions:,.0f} condenas al mes, y eso solo es compatible con {sentenced:,.0f} condenados si se cumplieran {months:.0f} meses de pena."
"With no split by legal status, months_served is everyone's whole stay.":
  "Sin división por situación jurídica, months_served es la estadía completa de todos."
"Exits depend on the time already held, as the tables of durations suggest.":
  "Las salidas dependen del tiempo ya pasado en reclusión, como sugieren las tablas de duraciones."
"Capacity starts from that of {month:%Y-%m}.": "Los cupos parten de los de {month:%Y-%m}."
"this change of {what} needs a recent history by legal status":
  "este cambio de {what} necesita una serie reciente por situación jurídica"
"a change for one sex needs a recent history by sex":
  "un cambio para un solo sexo necesita una serie reciente por sexo"
"Both sexes have the same rates, and keep their shares of each legal status.":
  "Ambos sexos tienen las mismas tasas, y conservan su participación en cada situación jurídica."
"offence {offence} is not in the latest table by offence":
  "el delito {offence} no está en la última tabla por delito"
"Charges become people by their share of all charges in {month:%Y-%m}, within each legal status: the changes to offence {offence} reach {people:,.0f} people, who have everyone's rates.":
  "Los delitos se convierten en personas según su participación en el total de {month:%Y-%m}, dentro de cada situación jurídica: los cambios del delito {offence} alcanzan a {people:,.0f} personas, que tienen las mismas tasas que las demás."
"from the scenario's file, taken as certain": "según el archivo del escenario, sin incertidumbre"
"measured from the flows of {period}": "según los flujos medidos de {period}"
"measured from the time that people have been on remand":
  "según el tiempo que llevan detenidos los sindicados"
"assumed, by the system's defaults": "según los supuestos por defecto del sistema"
"Rates: {listed}.": "Tasas: {listed}."
"{first:%Y-%m} to {last:%Y-%m}": "{first:%Y-%m} a {last:%Y-%m}"
"it raises a conviction_rate of {conviction:.0%} above 100%":
  "lleva una conviction_rate de {conviction:.0%} por encima de 100%"
"it cuts {what} below one month, which is the model's step":
  "reduce {what} a menos de un mes, que es el paso del modelo"
"it releases {people:,.0f} people, of the {eligible:,.0f} who would qualify":
  "libera a {people:,.0f} personas, y solo {eligible:,.0f} cumplirían los requisitos"
"The state-space model leaves out {sex}: {cause}.":
  "El modelo de espacio de estados omite la serie de {sex}: {cause}."
"the last split into pretrial and sentenced is from {last:%Y-%m}":
  "la última división entre sindicados y condenados es de {last:%Y-%m}"
"The state-space model for {sex}": "El modelo de espacio de estados para {sex}"
"both sexes": "ambos sexos"
"{subject} leaves out events that its data cannot tell apart: {listed}.":
  "{subject} omite eventos que sus datos no permiten distinguir: {listed}."
"{subject} has no standard errors, so its intervals ignore estimation error.":
  "{subject} no tiene errores estándar, así que sus intervalos ignoran el error de estimación."
"it needs pretrial and sentenced counts for {needed} months, and has {count}":
  "necesita conteos de sindicados y condenados de {needed} meses, y tiene {count}"
"pretrial or sentenced changes by the same number every month":
  "los sindicados o los condenados cambian en la misma cantidad todos los meses"
"there are no entries": "no hay ingresos"
"The past projection {place} is damaged, and is left out.":
  "La proyección anterior {place} está dañada, y queda fuera."
"There is no {name} projection: {cause}.": "No hay proyección {name}: {cause}."
"The tables of {name} are empty: {cause}.": "El método {name} no da resultados: {cause}."
"The {name} step failed ({cause}). Any earlier results stay, with their own origin.":
  "El paso {name} falló ({cause}). Se conservan los resultados anteriores, con su propio origen."
"it needs four years of history": "necesita cuatro años de serie"
"There is no backtest: {cause}.": "No hay prueba retrospectiva: {cause}."
"the warehouse has no projection to start from":
  "el almacén no tiene una proyección de la cual partir"
"the system has no default for {listed}, and the history cannot measure it. Give it under [rates]":
  "el sistema no tiene un valor por defecto para {listed}, y la historia no permite medirlo. Indíquelo en [rates]"
