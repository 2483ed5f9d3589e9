# The description of each table and column, as it stands in sql/.

"Charges faced by people held, by offence. An offence with no row in a month is unknown, not zero.":
  "Delitos de la población intramural, por artículo. Si un delito no tiene fila en un mes, su cifra se desconoce; no es cero."
"The month at whose close the count is taken, as its first day.":
  "El mes a cuyo cierre se hace el conteo, escrito como su primer día."
"Article of the Penal Code, 'other' for what the month's list leaves out, or 'unmapped:' and a label that matches no article.":
  "Artículo del Código Penal, 'other' para lo que la lista del mes no incluye, o 'unmapped:' y un nombre que no coincide con ningún artículo."
"male or female; NULL is both.": "male (hombres) o female (mujeres); NULL es ambos."
"pretrial, sentenced or unclassified; NULL is all.":
  "pretrial (sindicados), sentenced (condenados) o unclassified (en actualización); NULL es todos."
"Charges, not people. One person may face several.":
  "Delitos, no personas. Una persona puede tener varios."
"reported, derived (exact arithmetic on reported figures), corrected, estimated (split from a wider band, or by a mid-month count's shares) or imputed (a missing month).":
  "reported (reportado), derived (calculado de forma exacta con cifras reportadas), corrected (corregido), estimated (repartido desde un rango más amplio, o según un conteo de mitad de mes) o imputed (un mes que falta)."
"Charges on one list for all months: the offences that every month lists, and 'other' for the rest. A month is left out if its list is short: it lacks offences that most lists around it have, and that make up over 5% of their charges.":
  "Delitos con una misma lista para todos los meses: los que todos los meses traen, y 'other' para el resto. Se omite un mes si su lista es corta: le faltan delitos que tienen la mayoría de las listas vecinas, y que suman más del 5% de ellas."
"The article, or 'other' for all offences that some month does not list.":
  "El artículo, u 'other' para todos los delitos que algún mes no trae."
"Everyone in custody, by its kind, in the months that have any count beside that of the establishments. Unknown is NULL, and so is a total with an unknown part.":
  "Todas las personas bajo custodia, por tipo, en los meses con algún conteo además del intramural. Lo desconocido es NULL, al igual que un total con una parte desconocida."
"People held in the system's establishments.":
  "Población intramural: personas recluidas en los establecimientos del sistema."
"People in house arrest (domiciliaria).": "Personas en detención o prisión domiciliaria."
"People under electronic monitoring.": "Personas con vigilancia electrónica."
"People held in police stations, outside the establishments.":
  "Personas detenidas en estaciones de policía, fuera de los establecimientos."
"People in establishments or in police custody: the demand for places.":
  "Personas en establecimientos, estaciones de policía o URI: la demanda de cupos."
"All four.": "La suma de los cuatro tipos."
"People on remand by the months already held, and people sentenced by the sentence imposed. Neither is a length of stay: long stays are over-represented among those held on one day.":
  "Sindicados según los meses que llevan detenidos, y condenados según la pena impuesta. Ninguno es un tiempo de permanencia: las estadías largas pesan de más entre quienes están recluidos un día dado."
"remand_time or sentence_length.":
  "remand_time (tiempo de detención) o sentence_length (pena impuesta)."
"First month of a band of duration; NULL is all durations.":
  "Primer mes de un rango de duración; NULL es todas las duraciones."
"Last month of that band, included; NULL in an open band.":
  "Último mes de ese rango, incluido; NULL en un rango abierto."
"Each name that an establishment has been printed under, and why it is taken to be that one's.":
  "Cada nombre con el que ha aparecido un establecimiento, y por qué se le atribuye."
"The establishment's code, or an identifier made of its region and its first name; NULL is all of them.":
  "Código del establecimiento, o un identificador hecho con su regional y su primer nombre; NULL es todos."
"The name as printed.": "El nombre tal como aparece."
"First month under this name.": "Primer mes con este nombre."
"Last month under this name.": "Último mes con este nombre."
"National entries to and exits from the establishments, against the change in the people held. A year's flow may stand beside its months': sum only rows of one span.":
  "Ingresos y salidas de los establecimientos en todo el país, frente al cambio de la población intramural. El flujo de un año puede estar junto a los de sus meses: sume solo filas de un mismo span."
"The months that the flows cover, ending with this one.":
  "Los meses que cubren los flujos, terminando en este."
"Entries.": "Ingresos."
"Entries of people awaiting a sentence.": "Ingresos de sindicados."
"Entries of people already sentenced.": "Ingresos de personas ya condenadas."
"Exits.": "Salidas."
"Exits of people awaiting a sentence.": "Salidas de sindicados."
"Exits of sentenced people.": "Salidas de condenados."
"Over the same months; NULL if a count is missing.":
  "En los mismos meses; NULL si falta un conteo."
"The change that the flows do not account for.": "El cambio que los flujos no explican."
"People held per 100,000 residents of all ages, by that year's mid-year population.":
  "Población intramural por 100.000 habitantes de todas las edades, según la población a mitad de ese año."
"The resident population.": "Habitantes."
"People held per 100,000 residents.": "Población intramural por 100.000 habitantes."
"Men held per 100,000 male residents.": "Hombres recluidos por 100.000 hombres."
"Women held per 100,000 female residents.": "Mujeres recluidas por 100.000 mujeres."
"Yearly variables by region, from the newest file. So that years compare, a region's sum takes only the departments that have every year; a figure given for the region itself wins.":
  "Variables anuales por regional, del archivo más reciente. Para que los años sean comparables, la suma de una regional solo toma los departamentos que tienen todos los años; prevalece una cifra dada para la regional misma."
"residents, unemployed, homicides, or a name from an indicator CSV.":
  "residents (habitantes), unemployed (desocupados), homicides (homicidios), o un nombre de un CSV de indicadores."
"Calendar year.": "Año calendario."
"One of the system's regions, as in core.regions; NULL is the whole country.":
  "Una de las regionales del sistema, como en core.regions; NULL es todo el país."
"The figure.": "La cifra."
"How many departments are summed.": "Cuántos departamentos se suman."
"Articles of the Penal Code that the reader knows.":
  "Artículos del Código Penal que el lector conoce."
"The article.": "El artículo."
"Its heading in the Code.": "Su nombre en el Código."
"A short English name, model-labelled.": "Un nombre corto en inglés, asignado por un modelo."
"The Code's title (título) that it stands under.": "El título del Código al que pertenece."
"People held against places, nationally.":
  "Población intramural frente a los cupos, en todo el país."
"Places.": "Cupos."
"People above capacity; negative if places are spare.":
  "Sobrepoblación: personas por encima de los cupos; negativa si sobran cupos."
"People above capacity, as a share of capacity. 0.5 is 150 people for 100 places.":
  "Hacinamiento: la sobrepoblación como proporción de los cupos. 0,5 son 150 personas en 100 cupos."
"People held nationally, a row for each month with a published figure. Unknown is NULL. Provenance is imputed if the people are, else corrected if any figure is, else that of the total. quality.figures has it for each figure.":
  "Población intramural del país, con una fila por cada mes que tiene alguna cifra publicada. Lo desconocido es NULL. La procedencia es imputed si las personas son imputadas; si no, corrected si alguna cifra lo es; si no, la del total. quality.figures la tiene para cada cifra."
"Men held.": "Hombres recluidos."
"Women held.": "Mujeres recluidas."
"People held awaiting a sentence (sindicados, imputados).":
  "Sindicados e imputados: personas recluidas a la espera de sentencia."
"People held serving a sentence (condenados).":
  "Condenados: personas recluidas que cumplen una pena."
"People held whose legal status is being updated (en actualización).":
  "Personas recluidas cuya situación jurídica está en actualización."
"Men held awaiting a sentence.": "Hombres sindicados."
"Men held serving a sentence.": "Hombres condenados."
"Men held whose legal status is being updated.":
  "Hombres cuya situación jurídica está en actualización."
"Women held awaiting a sentence.": "Mujeres sindicadas."
"Women held serving a sentence.": "Mujeres condenadas."
"Women held whose legal status is being updated.":
  "Mujeres cuya situación jurídica está en actualización."
"How the number of places was obtained, in the words of provenance.":
  "Cómo se obtuvo el número de cupos, con los mismos valores de provenance."
"People held by sex and age, in eleven bands. A month is either by region or, where only the national table was published, has region NULL; never both.":
  "Población intramural por sexo y edad, en once rangos. Un mes está por regional o, si solo se publicó la tabla nacional, tiene region NULL; nunca ambas cosas."
"First age of the band, in whole years; NULL is all ages.":
  "Primera edad del rango, en años cumplidos; NULL es todas las edades."
"Last age of the band, included; NULL in an open band.":
  "Última edad del rango, incluida; NULL en un rango abierto."
"People held and places in each establishment, by month. Establishments are known by code, or else by name.":
  "Población intramural y cupos de cada establecimiento, por mes. Los establecimientos se identifican por su código o, si no lo tienen, por su nombre."
"The establishment's latest printed name.": "El nombre más reciente del establecimiento."
"People held in four wide bands: older months as published, and later ones as exact sums of the eleven bands.":
  "Población intramural en cuatro rangos amplios de edad: los meses antiguos tal como se publicaron, y los posteriores como sumas exactas de los once rangos."
"People held and places in each region, by month.":
  "Población intramural y cupos de cada regional, por mes."
"The share of people held who await a sentence.":
  "La proporción de sindicados en la población intramural."
"Pretrial over all people held, from 0 to 1.":
  "Sindicados sobre toda la población intramural, de 0 a 1."
"The same among men.": "Lo mismo entre los hombres."
"The same among women.": "Lo mismo entre las mujeres."
"The mid-year population by sex and age band, each year from the newest vintage that has it. The cells behind a row are those of raw.residents with its sha256, year, sex and ages.":
  "Población a mitad de año, por sexo y rango de edad; cada año viene de la versión más reciente que lo tiene. Las celdas de origen de una fila son las de raw.residents con su sha256, año, sexo y edades."
"Residents at mid-year.": "Habitantes a mitad de año."
"Month in which its publisher updated the series.":
  "Mes en que la entidad que publica la serie la actualizó."
"Checksum of the file; see raw.files.": "Suma de verificación del archivo; vea raw.files."
"Residents with older vintages rescaled to meet the newest without a step. Projections use it.":
  "Habitantes, con las versiones antiguas empalmadas sin salto a la más reciente. Es lo que usan las proyecciones."
"Residents at mid-year, on the newest vintage's footing.":
  "Habitantes a mitad de año, en la escala de la versión más reciente."
"derived (summed from single ages) or estimated (rescaled).":
  "derived (suma de las edades simples) o estimated (empalmado)."
"Each method's errors by horizon. Methods that could not run from every origin have fewer forecasts.":
  "Los errores de cada método, por horizonte. Los métodos que no pudieron correr desde todos los orígenes tienen menos pronósticos."
"backtest or published.": "backtest (prueba retrospectiva) o published (proyección publicada)."
"The projection method.": "El método de proyección."
"Months from the origin to the month projected.": "Meses desde el origen hasta el mes proyectado."
"How many forecasts are scored.": "Cuántos pronósticos se evalúan."
"Mean absolute percentage error.": "Error porcentual absoluto medio."
"Mean percentage error; positive is too high.":
  "Error porcentual medio; positivo es que se sobrestimó."
"Share of outcomes within the 80% interval.":
  "Proporción de resultados dentro del intervalo del 80%."
"Share of outcomes within the 95% interval.":
  "Proporción de resultados dentro del intervalo del 95%."
"Mean interval score, in percent of the outcome. Lower is better.":
  "Puntaje medio del intervalo, en porcentaje del resultado. Cuanto menor, mejor."
"The same for the 95% interval.": "Lo mismo para el intervalo del 95%."
"Share of outcomes under the 80% interval; it should be 0.1.":
  "Proporción de resultados por debajo del intervalo del 80%; debería ser 0,1."
"Share of outcomes over it; it should be 0.1.":
  "Proporción de resultados por encima de él; debería ser 0,1."
"Share of outcomes under the 95% interval; it should be 0.025.":
  "Proporción de resultados por debajo del intervalo del 95%; debería ser 0,025."
"Share of outcomes over it; it should be 0.025.":
  "Proporción de resultados por encima de él; debería ser 0,025."
"What each method, and the baselines no_change and exponential, would have projected for the total from past origins, knowing nothing later.":
  "Lo que cada método, y las referencias no_change y exponential, habrían proyectado para el total desde orígenes pasados, sin conocer nada posterior."
"The last month of history that the projection used.":
  "El último mes de la serie que usó la proyección."
"People projected to be held.": "Población intramural proyectada."
"Lower end of the 80% interval; NULL if the method gives none.":
  "Límite inferior del intervalo del 80%; NULL si el método no lo da."
"Upper end of the 80% interval; NULL if the method gives none.":
  "Límite superior del intervalo del 80%; NULL si el método no lo da."
"Lower end of the 95% interval; NULL if the method gives none.":
  "Límite inferior del intervalo del 95%; NULL si el método no lo da."
"Upper end of the 95% interval; NULL if the method gives none.":
  "Límite superior del intervalo del 95%; NULL si el método no lo da."
"Censal-ratio projections, for everyone and by sex, from every origin. Totals stand beside their parts, with sex or legal_status NULL.":
  "Proyecciones por razón censal, totales y por sexo, desde cada origen. Los totales están junto a sus partes, con sex o legal_status NULL."
"People held each June to 2050 under low, medium (constant) and high incarceration rates.":
  "Población intramural en cada junio hasta 2050, con tasas de encarcelamiento bajas, medias (constantes) y altas."
"low, medium or high.": "low (bajo), medium (medio) o high (alto)."
"Of the rates, for ten years. 0.02 is 2% more a year.":
  "De las tasas, durante diez años. 0,02 es 2% más cada año."
"The base rates applied to past years: to June, or else the year's last published month.":
  "Las tasas base aplicadas a años pasados: a junio o, si falta, al último mes publicado del año."
"People who would have been held at the base month's rates.":
  "Personas que habrían estado recluidas con las tasas del mes base."
"The same, scaled to sum to the published count. An estimate.":
  "Lo mismo, ajustado para que sume el conteo publicado. Es una estimación."
"scaled_to_observed per 100,000 residents.": "scaled_to_observed por 100.000 habitantes."
"People held each June up to 2050 if rates by sex and age stayed as they are.":
  "Población intramural en cada junio hasta 2050, si las tasas por sexo y edad no cambiaran."
"How much of the growth from each past year to the base month is due to demography.":
  "Cuánto del crecimiento entre cada año pasado y el mes base se debe a la demografía."
"The month from which the rates are taken.": "El mes del que se toman las tasas."
"People held in the base month.": "Población intramural en el mes base."
"People who would have been held in the month at the base month's rates.":
  "Personas que habrían estado recluidas en el mes con las tasas del mes base."
"People held in the month.": "Población intramural en el mes."
"(base - backcast) / (base - observed). It can lie outside 0 to 1.":
  "(base - backcast) / (base - observed). Puede quedar fuera del rango de 0 a 1."
"The rates by sex and age that the censal ratio holds constant.":
  "Las tasas por sexo y edad que la razón censal mantiene constantes."
"People held per 100,000 residents in the base month.":
  "Población intramural por 100.000 habitantes en el mes base."
"The same, scaled to later counts if the base is a year or more old.":
  "Lo mismo, ajustado a los conteos posteriores si la base tiene un año o más."
"The recommended projection, from every origin. Sexes and statuses add up to their totals, which stand beside them with sex or legal_status NULL.":
  "La proyección recomendada, desde cada origen. Los sexos y las situaciones jurídicas suman sus totales, que están junto a ellos con sex o legal_status NULL."
"The recommended projection and the shortfall of places by establishment. It adds up to the total.":
  "La proyección recomendada y el déficit de cupos por establecimiento. Suma el total."
"Places, held at their last published number.": "Cupos, fijos en su última cifra publicada."
"People projected above capacity; negative if places are spare.":
  "Personas proyectadas por encima de los cupos; negativo si sobran cupos."
"The recommended projection and the shortfall of places by region. It adds up to the total.":
  "La proyección recomendada y el déficit de cupos por regional. Suma el total."
"All offences' projections added up, in charges and not people. Bounds are added too, which is cautious: it takes the offences to err together.":
  "La suma de las proyecciones de todos los delitos, en delitos y no en personas. Los límites también se suman, lo cual es prudente: supone que todos los errores van en el mismo sentido."
"plain, or with_2014 (a regressor for the twelve months of 2014, if the data covers them).":
  "plain (simple), o with_2014 (con un regresor para los doce meses de 2014, si los datos los cubren)."
"Charges projected, not people.": "Delitos proyectados, no personas."
"Each backtest forecast, and each projection that was really published, beside what happened.":
  "Cada pronóstico de la prueba retrospectiva, y cada proyección realmente publicada, junto a lo que ocurrió."
"People held.": "Población intramural."
"Positive if the projection was too high.": "Positivo si la proyección fue demasiado alta."
"Whether the 80% interval held.": "Si el resultado quedó dentro del intervalo del 80%."
"Whether the 95% interval held.": "Si el resultado quedó dentro del intervalo del 95%."
"Interval score, in percent of the outcome. Lower is better.":
  "Puntaje del intervalo, en porcentaje del resultado. Cuanto menor, mejor."
"1 if the outcome was over the 80% interval, -1 if under it, and else 0.":
  "1 si el resultado quedó por encima del intervalo del 80%, -1 si quedó por debajo, y 0 en otro caso."
"How far each dated event, and each level shift found in the data, moved the total beyond its usual growth. An event that the published months cannot tell from the others has no row.":
  "Cuánto movió el total, más allá de su crecimiento habitual, cada evento fechado y cada cambio de nivel hallado en los datos. No tiene fila un evento que los meses publicados no permiten distinguir de los demás."
"event or level shift.": "event (evento) o level shift (cambio de nivel)."
"What happened.": "Qué ocurrió."
"First month measured.": "Primer mes medido."
"Last month measured: the twelfth, if the event has no end.":
  "Último mes medido: el duodécimo, si el evento no tiene fin."
"People more or fewer by the last month.": "Personas de más o de menos al llegar al último mes."
"The same as a share of those held before it.":
  "Lo mismo, como proporción de la población intramural previa."
"Of the estimate, allowing for correlated months.":
  "De la estimación, teniendo en cuenta la correlación entre meses."
"Two-sided. Too small for level shifts, which are picked for their size.":
  "Bilateral. Es demasiado pequeño en los cambios de nivel, que se eligen por su tamaño."
"Others in the same months, among which credit is uncertain.":
  "Otros en los mismos meses, entre los cuales la atribución es incierta."
"Flow rates from the constrained fit. Without flows they can be several times off: see docs/methods.md.":
  "Tasas de flujo del ajuste restringido. Sin flujos pueden ser varias veces mayores o menores que las reales: vea docs/methods.md."
"admissions (to remand, a month), direct_entries (already sentenced, a month), trial_rate (of those on remand, a month), conviction_rate (of those tried), release_rate (of those sentenced, a month), months_on_remand or months_served.":
  "admissions (ingresos de sindicados, al mes), direct_entries (ingresos de condenados, al mes), trial_rate (sindicados juzgados, al mes), conviction_rate (juzgados que son condenados), release_rate (condenados que salen, al mes), months_on_remand (meses de detención preventiva) o months_served (meses de pena cumplida)."
"The most probable value within the bounds.": "El valor más probable dentro de los límites."
"flows, if the fit observed entries or exits; or stocks.":
  "flows, si el ajuste observó ingresos o salidas; o stocks, si solo observó conteos."
"Sets of rates that fit about equally well, from which flow_rates has its intervals.":
  "Conjuntos de tasas que se ajustan casi igual de bien, de los que salen los intervalos de flow_rates."
"0 is the estimate itself.": "0 es la estimación misma."
"People a month.": "Personas al mes."
"Share of those on remand who are tried each month.":
  "Proporción de los sindicados que son juzgados cada mes."
"Share of those tried who are convicted.": "Proporción de los juzgados que son condenados."
"Share of those sentenced who are released each month.":
  "Proporción de los condenados que salen cada mes."
"The same rates, fitted on six-year windows three years apart.":
  "Las mismas tasas, ajustadas en ventanas de seis años, una cada tres años."
"First month of the window.": "Primer mes de la ventana."
"Last month of the window.": "Último mes de la ventana."
"Outside variables as regressors of the flow model, one at a time. These are associations.":
  "Variables externas como regresores del modelo de flujos, una a la vez. Son asociaciones."
"Adult residents, or an indicator summed over the regions.":
  "Los habitantes adultos, o un indicador sumado sobre las regionales."
"d1 (pretrial) or d2 (sentenced): people a month for one standard deviation.":
  "d1 (sindicados) o d2 (condenados): personas al mes por cada desviación estándar."
"The maximum-likelihood estimate.": "La estimación de máxima verosimilitud."
"From the curvature of the likelihood; NULL where that is undefined.":
  "Según la curvatura de la verosimilitud; NULL donde no está definida."
"Two-sided, for the hypothesis that the parameter is zero.":
  "Bilateral, para la hipótesis de que el parámetro es cero."
"The national total by each method, from the latest origin. combined is the recommended one. A method that failed keeps its last projection here, with that projection's own origin.":
  "El total nacional según cada método, desde el origen más reciente. El recomendado es combined. Un método que falló conserva aquí su última proyección, con el origen de esta."
"State-space projections of charges by offence and sex. 'other' is all that is not listed.":
  "Proyecciones de espacio de estados de los delitos, por artículo y sexo. 'other' es todo lo que no está en la lista."
"The free fit of the state-space model for each offence and sex.":
  "El ajuste libre del modelo de espacio de estados para cada delito y sexo."
"As in state_space_parameters.": "Como en state_space_parameters."
"Months with both a pretrial and a sentenced count.":
  "Meses con conteo tanto de sindicados como de condenados."
"Gaussian log-likelihood at the estimates.": "Log-verosimilitud gaussiana en las estimaciones."
"Each of the next ten years. persons and its bounds are the recommended projection's. low, central and high are assumptions about the incarceration rate, and have no probability.":
  "Cada uno de los próximos diez años. persons y sus límites son los de la proyección recomendada. low, central y high son supuestos sobre la tasa de encarcelamiento, y no tienen probabilidad."
"From 1 to 10.": "De 1 a 10."
"Places in all that are 80% sure to be enough in this month.":
  "Total de cupos que alcanzan en este mes con una probabilidad del 80%."
"Places in all that are 95% sure to be enough in this month.":
  "Total de cupos que alcanzan en este mes con una probabilidad del 95%."
"People held if the rates by sex and age fall by 2.5% a year.":
  "Población intramural si las tasas por sexo y edad bajan 2,5% al año."
"People held if they stay as they are, and only the residents change.":
  "Población intramural si siguen iguales, y solo cambian los habitantes."
"People held if they rise by 3% a year.": "Población intramural si suben 3% al año."
"Regions by ratio correlation on all the indicators, scaled to the recommended total.":
  "Las regionales por correlación de razones con todos los indicadores, ajustadas al total recomendado."
"The region's share of the people held.":
  "La participación de la regional en la población intramural."
"The regression of changes in regions' shares of prisoners on changes in their other shares.":
  "La regresión de los cambios en la participación de las regionales en la población intramural sobre los cambios en sus otras participaciones."
"intercept, or an indicator.": "intercept (la constante), o un indicador."
"Regions in proportion to each symptomatic variable, scaled to the national censal ratio. Beyond its last year a variable is held still.":
  "Las regionales en proporción a cada variable sintomática, ajustadas a la razón censal nacional. Después de su último año, la variable se mantiene fija."
"SARIMA projections of each series, from every origin. Totals stand beside their parts, with sex or legal_status NULL.":
  "Proyecciones SARIMA de cada serie, desde cada origen. Los totales están junto a sus partes, con sex o legal_status NULL."
"ACF and PACF of each series' changes, and of its chosen model's residuals.":
  "ACF y PACF de las variaciones de cada serie, y de los residuos de su modelo elegido."
"change or residual.": "change (variación) o residual (residuo)."
"The lag. It goes in steps of 12 where the history is yearly.":
  "El rezago. Va de 12 en 12 donde la serie es anual."
"Autocorrelation.": "Autocorrelación."
"Partial autocorrelation.": "Autocorrelación parcial."
"White noise stays within plus or minus this 95% of the time.":
  "El ruido blanco queda entre más y menos este valor el 95% de las veces."
"Every SARIMA model fitted to each series. Criteria compare only models of the same months, differenced alike.":
  "Todos los modelos SARIMA ajustados a cada serie. Los criterios solo comparan modelos de los mismos meses y con la misma diferenciación."
"(p,d,q)(P,D,Q) with period 12.": "(p,d,q)(P,D,Q) con periodo 12."
"thesis (less seasonal terms, if the data shows no season) or search.":
  "thesis (la tesis, sin términos estacionales si los datos no muestran estacionalidad) o search (la búsqueda)."
"Whether the projection comes from this model.": "Si la proyección sale de este modelo."
"First month fitted.": "Primer mes del ajuste."
"Last month fitted.": "Último mes del ajuste."
"Published months fitted, less those used up by differencing.":
  "Meses publicados que entran en el ajuste, menos los que consume la diferenciación."
"Akaike's information criterion.": "Criterio de información de Akaike."
"AIC corrected for small samples, by which the search chooses.":
  "AIC corregido para muestras pequeñas, con el que elige la búsqueda."
"Bayesian information criterion.": "Criterio de información bayesiano."
"The coefficients of each series' chosen SARIMA model.":
  "Los coeficientes del modelo SARIMA elegido para cada serie."
"ar, ma, sar or sma with its lag; drift (people a month); sigma2.":
  "ar, ma, sar o sma con su rezago; drift (deriva, en personas al mes); sigma2."
"Classical additive decomposition of each series' monthly change.":
  "Descomposición aditiva clásica de la variación mensual de cada serie."
"People more than in the month before.": "Personas de más respecto al mes anterior."
"Centred 12-month mean of the change; NULL near a gap or an end.":
  "Media centrada de 12 meses de la variación; NULL cerca de un vacío o de un extremo."
"The calendar month's usual departure from the trend.":
  "La desviación habitual de ese mes del año respecto a la tendencia."
"The change less trend and season.": "La variación menos la tendencia y la estacionalidad."
"Ljung-Box tests of each chosen SARIMA model's residuals.":
  "Pruebas de Ljung-Box de los residuos de cada modelo SARIMA elegido."
"How many autocorrelations are tested together.": "Cuántas autocorrelaciones se prueban juntas."
"The Q statistic.": "El estadístico Q."
"A small value says that the residuals are still correlated.":
  "Un valor pequeño indica que los residuos siguen correlacionados."
"Residuals of each chosen SARIMA model. Against normal_quantile they make its Q-Q plot.":
  "Residuos de cada modelo SARIMA elegido. Frente a normal_quantile forman su gráfico Q-Q."
"One-step forecast error over its standard deviation.":
  "Error de pronóstico a un paso, dividido por su desviación estándar."
"Where a residual of this rank would lie if errors were normal.":
  "Dónde quedaría un residuo de este puesto si los errores fueran normales."
"Each file of the warehouse's scenarios folder, run against the recommended projection.":
  "Cada archivo de la carpeta scenarios del almacén, comparado con la proyección recomendada."
"Its name.": "Su nombre."
"Its file.": "Su archivo."
"The recommended projection.": "La proyección recomendada."
"People more than in the baseline.": "Personas de más respecto a la línea base."
"Lower end of its 95% interval, from the doubt about the rates alone.":
  "Límite inferior de su intervalo del 95%, solo por la incertidumbre de las tasas."
"Upper end of that interval.": "Límite superior de ese intervalo."
"The difference accumulated up to this month, in years of one person.":
  "La diferencia acumulada hasta este mes, en años-persona."
"Places as last published, plus the scenario's.":
  "Los últimos cupos publicados, más los del escenario."
"Assumed, before any change.": "Valor supuesto, antes de cualquier cambio."
"Where the rates come from, and what else is assumed, in words.":
  "De dónde vienen las tasas, y qué más se supone, en palabras (en inglés)."
"Each rate's source (file, flows, durations or default), as in months_served:flows.":
  "La fuente de cada tasa (file, flows, durations o default), como en months_served:flows."
"People more in house arrest than in the baseline.":
  "Personas de más en domiciliaria respecto a la línea base."
"State-space projections of pretrial, sentenced and their total, from every origin. Totals stand beside their parts, with sex or legal_status NULL.":
  "Proyecciones de espacio de estados de sindicados, condenados y su total, desde cada origen. Los totales están junto a sus partes, con sex o legal_status NULL."
"The free fit of the state-space model. Its coefficients forecast, and are not rates.":
  "El ajuste libre del modelo de espacio de estados. Sus coeficientes sirven para pronosticar, y no son tasas."
"b1, b2, b4, u1, u2, d1 and d2 of each event, q11, q12 or q22.":
  "b1, b2, b4, u1, u2, d1 y d2 de cada evento, q11, q12 o q22."
"The accepted counts of the nation, each region and each establishment, a row a month. The three levels stand together: do not sum it.":
  "Los conteos aceptados del país, de cada regional y de cada establecimiento, con una fila por mes. Los tres niveles están juntos: no la sume."
"Which tables have each month, from the first month of the history to the last.":
  "Qué tablas tienen cada mes, desde el primero de la serie hasta el último."
"Provenance of the national total; NULL if missing.":
  "Procedencia del total nacional; NULL si falta."
"Weakest provenance by region; NULL if missing.":
  "La procedencia más débil por regional; NULL si falta."
"The same by establishment.": "Lo mismo por establecimiento."
"The same by age.": "Lo mismo por edad."
"The same by offence.": "Lo mismo por delito."
"Every answer in decisions.json, with when and why it was given.":
  "Cada respuesta de decisions.json, con su fecha y su motivo."
"The answer's identifier.": "El identificador de la respuesta."
"The question that it belongs to; see quality.questions.":
  "La pregunta a la que pertenece; vea quality.questions."
"What has to be settled: labels, offence, whose, month, placement, sums, cells, conflict, scan, no_text, implausible, repeated, disagreement or establishment.":
  "Qué hay que resolver: labels, offence, whose, month, placement, sums, cells, conflict, scan, no_text, implausible, repeated, disagreement o establishment."
"When it was given, in UTC.": "Cuándo se dio, en UTC."
"The user's reason.": "El motivo del usuario."
"What was said.": "Qué se respondió."
"file, layout or everywhere: how far its labels, and its verdict on a layout, hold.":
  "file (el archivo), layout (su formato) o everywhere (cualquier tabla): hasta dónde valen sus etiquetas, y su decisión sobre un formato."
"Name of the file; see raw.files.": "Nombre del archivo; vea raw.files."
"Where the table starts in its file, or the month in question.":
  "Dónde empieza la tabla en su archivo, o el mes en cuestión."
"The table's title.": "El título de la tabla."
"accept or reject; NULL if it gives neither.":
  "accept (aceptar) o reject (rechazar); NULL si no da ninguno."
"The months of a verdict on the history.": "Los meses de una decisión sobre la serie."
"The tables of the history that such a verdict takes out.":
  "Las tablas de la serie que esa decisión deja fuera."
"How many tables of the files in use it holds for.":
  "A cuántas tablas de los archivos en uso se aplica."
"When it was undone, in UTC; NULL while it stands.":
  "Cuándo se deshizo, en UTC; NULL mientras siga vigente."
"Why it was undone.": "Por qué se deshizo."
"Each file's month that harmonizing set aside, and a person could settle. quality.questions groups them.":
  "Cada mes de un archivo que la armonización apartó, y que una persona podría resolver. quality.questions los agrupa."
"The table's number in its file, from 1; NULL for a question about the history.":
  "El número de la tabla en su archivo, desde 1; NULL en una pregunta sobre la serie."
"What was found.": "Qué se encontró (en inglés)."
"Empty; it has the columns of raw.doubts.": "Vacía; la tabla tiene las columnas de raw.doubts."
"The table of the history that is set aside; empty if only some of its figures are.":
  "La tabla de la serie que se aparta; vacía si solo se apartan algunas de sus cifras."
"The month concerned.": "El mes en cuestión."
"Zero; it has the columns of raw.doubts.": "Cero; la tabla tiene las columnas de raw.doubts."
"The accepted value of every figure, from which the core tables are laid out. Totals stand beside their parts: do not sum it.":
  "El valor aceptado de cada cifra, con el que se arman las tablas de core. Los totales están junto a sus partes: no la sume."
"persons, charges or capacity; or admissions, releases, house_arrest, electronic_monitoring, police_custody, remand_time or sentence_length.":
  "persons (personas), charges (delitos) o capacity (cupos); o admissions (ingresos), releases (salidas), house_arrest (domiciliaria), electronic_monitoring (vigilancia electrónica), police_custody (estaciones de policía y URI), remand_time (tiempo de detención) o sentence_length (pena impuesta)."
"The observations it rests on; see quality.lineage.":
  "Las observaciones en que se basa; vea quality.lineage."
"The months that a flow covers, ending with this one; NULL is one.":
  "Los meses que cubre un flujo, terminando en este; NULL es uno."
"Everything wrong or doubtful that reading, harmonizing, checking and projecting came upon.":
  "Todo lo errado o dudoso que se encontró al leer, armonizar, verificar y proyectar."
"error (data was set aside), warning (kept, but doubtful) or info (a choice was made).":
  "error (se apartaron datos), warning (se conservan, pero son dudosos) o info (se tomó una decisión)."
"The month concerned, if there is one.": "El mes en cuestión, si lo hay."
"What was found, and what to do next.": "Qué se encontró, y qué hacer (en inglés)."
"The step of the pipeline that found it.": "El paso del proceso que lo encontró."
"The kind of finding. Unlike the message, it stays the same from release to release.":
  "El tipo de hallazgo. A diferencia del mensaje, no cambia de una versión a otra."
"Each accepted figure beside each file and cell that it rests on.":
  "Cada cifra aceptada, junto a cada archivo y celda en que se basa."
"Row of raw.observations, or of raw.corrections if negative. It may change at each refresh.":
  "Fila de raw.observations, o de raw.corrections si es negativa. Puede cambiar en cada actualización."
"Where the figure stands in its file.": "Dónde está la cifra en su archivo."
"The value in that cell, or the sum of those cells; NULL if a person mended it.":
  "El valor de esa celda, o la suma de esas celdas; NULL si una persona lo corrigió."
"The user's reasons, if the cell is a correction or was read by an answer.":
  "Los motivos del usuario, si la celda es una corrección o se leyó según una respuesta."
"Whether the cell was recognized from a scan.": "Si la celda se reconoció en un escaneo."
"What the cell says, if a person mended it.": "Lo que dice la celda, si una persona la corrigió."
"The answers that it was read or accepted by; see quality.decisions.":
  "Las respuestas según las cuales se leyó o se aceptó; vea quality.decisions."
"What is open for a person to settle, with `prisonpop decide` or at the desk. The first unlocks most.":
  "Lo que una persona tiene por resolver, con `prisonpop decide` o en la mesa de revisión. La primera pregunta es la que más vacíos llena."
"The question's identifier, for `prisonpop decide`.":
  "El identificador de la pregunta, para `prisonpop decide`."
"The newest file that raises it.": "El archivo más reciente que la plantea."
"The labels or words that are not understood, in any of its files.":
  "Las etiquetas o palabras que no se entienden, en cualquiera de sus archivos."
"How many files raise it.": "Cuántos archivos la plantean."
"How many months they are of.": "De cuántos meses son."
"How many months of the history's five tables are missing or imputed for want of it.":
  "Cuántos meses de las cinco tablas de la serie faltan o se imputan mientras no se responda."
"1 for the one to answer first.": "1 para la que conviene responder primero."
"The system's reference counts, beside the warehouse's. They only check the history, and never enter it.":
  "Los conteos de referencia del sistema, junto a los del almacén. Solo sirven para verificar la serie, y nunca entran en ella."
"The reference's figure.": "La cifra de referencia."
"The warehouse's figure; NULL if it has none.": "La cifra del almacén; NULL si no la tiene."
"The warehouse's less the reference's.": "La del almacén menos la de referencia."
"Citation.": "Cita de la fuente."
"One row about the warehouse as a whole.": "Una fila sobre el almacén en su conjunto."
"Whether any figure comes from a file that says it is simulated.":
  "Si alguna cifra viene de un archivo que dice ser simulado."
"First month with a national total.": "Primer mes con total nacional."
"Last month with a national total.": "Último mes con total nacional."
"The rows of corrections.csv. Each replaces or withdraws the published figures with its key.":
  "Las filas de corrections.csv. Cada una reemplaza o retira las cifras publicadas que tienen su clave."
"The right figure; NULL withdraws the published one.":
  "La cifra correcta; NULL retira la publicada."
"Each table, or part of one, that reading could not settle. quality.questions groups them.":
  "Cada tabla, o parte de una, que la lectura no pudo resolver. quality.questions las agrupa."
"The labels or words that are not understood.": "Las etiquetas o palabras que no se entienden."
"The table of the history that it would add to: population, region, establishment, age or offence.":
  "La tabla de la serie a la que aportaría: population, region, establishment, age u offence."
"The months that it seems to be of.": "Los meses a los que parece corresponder."
"About how many cells it has.": "Cuántas celdas tiene, aproximadamente."
"Dated events from events.csv.": "Los eventos fechados de events.csv."
"First month in force.": "Primer mes de vigencia."
"Last month in force; NULL if it has not ended.":
  "Último mes de vigencia; NULL si no ha terminado."
"Whether the state-space projection takes it as a regressor.":
  "Si la proyección de espacio de estados lo toma como regresor."
"Every file ever archived, each member of a ZIP included, and what became of it.":
  "Todos los archivos que se han guardado, incluido cada uno de los que venían en un ZIP, y qué pasó con ellos."
"Checksum of the bytes, and the file's name in archive/files unless it came in a ZIP.":
  "Suma de verificación del contenido, y nombre del archivo en archive/files, salvo que haya venido en un ZIP."
"The file's name at its source.": "El nombre del archivo en su fuente."
"The address it came from.": "La dirección de la que vino."
"When it was archived, in UTC.": "Cuándo se archivó, en UTC."
"report, open_data, observations, residents, indicators or zip; NULL if it could not be told.":
  "report (informe), open_data (datos abiertos), observations (observaciones), residents (habitantes), indicators (indicadores) o zip; NULL si no se pudo saber."
"read, partial (some of it could not be), refused, withdrawn or superseded (by a later version).":
  "read (leído), partial (leído en parte), refused (sin leer), withdrawn (retirado) o superseded (reemplazado por una versión posterior)."
"Why the file, or part of it, is not used.":
  "Por qué no se usa el archivo, o una parte de él (en inglés)."
"Whether the file says that its figures are simulated.":
  "Si el archivo dice que sus cifras son simuladas."
"1 for the newest file. Between files of one rank, the newest wins.":
  "1 para el archivo más reciente. Entre archivos de igual prioridad, prevalece el más reciente."
"Checksum of the ZIP that it came in; NULL if it came by itself.":
  "Suma de verificación del ZIP en el que vino; NULL si vino solo."
"Checksum of the later version, if it is superseded.":
  "Suma de verificación de la versión posterior, si fue reemplazado."
"Yearly variables by department or region, as printed. Files overlap: do not sum it.":
  "Variables anuales por departamento o regional, tal como aparecen. Los archivos se traslapan: no la sume."
"The department, or the region itself.": "El departamento, o la regional misma."
"Every figure as printed in the files in use, or as summed from its printed parts. Totals stand beside their parts and files overlap: do not sum it.":
  "Cada cifra tal como aparece en los archivos en uso, o como suma de sus partes impresas. Los totales están junto a sus partes y los archivos se traslapan: no la sume."
"Title or sheet of the table that the figure stands in.":
  "Título u hoja de la tabla en la que está la cifra."
"The printed labels of its row and column, or an observation file's source.":
  "Las etiquetas impresas de su fila y su columna, o la fuente que da un archivo de observaciones."
"The establishment's name as printed.": "El nombre del establecimiento tal como aparece."
"Whether a report prints it as the total of other cells of its table.":
  "Si un informe la presenta como el total de otras celdas de su tabla."
"The day of the count; NULL if the file does not say, and it is taken as the month's close.":
  "El día del conteo; NULL si el archivo no lo dice, y entonces se toma como el cierre del mes."
"Why its table was accepted as a count of everyone held; empty in a file of observations.":
  "Por qué se aceptó su tabla como un conteo de toda la población intramural (en inglés); vacía en un archivo de observaciones."
"Whether it was recognized from a scan.": "Si se reconoció en un escaneo."
"What the cell says, if a person gave its figure; NULL otherwise.":
  "Lo que dice la celda, si una persona dio su cifra; NULL en otro caso."
"Projections published from earlier origins, as kept in the archive.":
  "Las proyecciones publicadas desde orígenes anteriores, tal como se guardan en el archivo histórico."
"The national mid-year population as printed, in every vintage. Vintages overlap: do not sum it.":
  "La población nacional a mitad de año, tal como aparece en cada versión. Las versiones se traslapan: no la sume."
"Age in whole years. The oldest includes everyone older.":
  "Edad en años cumplidos. La mayor incluye a todos los de más edad."
"The cause, in Spanish words.": "La causa, en palabras."
"The detail, in Spanish.": "Qué se encontró, en español."
"The message, in Spanish.": "El mensaje, en español."
"The assumptions, in Spanish.": "Los supuestos, en español."
"How each name that is printed without a code was linked to its establishment. See core.establishment_names.":
  "Cómo se vinculó con su establecimiento cada nombre impreso sin código. Vea core.establishment_names."
"National counts from another hand, as the system's description gives them. They never enter the history.":
  "Conteos nacionales de otra fuente, según la descripción del sistema. Nunca entran en la serie."
"The establishment that an uncertain name may be; NULL otherwise.":
  "El establecimiento al que puede corresponder un nombre dudoso; NULL en los demás casos."
"The evidence, in Spanish.": "La evidencia, en español."
"The identifier by which `prisonpop decide` can change this link; NULL for a code.":
  "El identificador con el que `prisonpop decide` puede cambiar este vínculo; NULL si hay código."
"The region that it is printed under; NULL if its list has none.":
  "La regional bajo la que aparece; NULL si su lista no trae ninguna."
"The region's identifier.": "El identificador de la regional."
"The regions of the prison system.": "Las regionales del sistema penitenciario."
"What speaks for the link, or for the likely match.":
  "Lo que respalda el vínculo, o la coincidencia probable."
"What speaks for the link, or for the likely match; NULL for a code.":
  "Lo que respalda el vínculo, o la coincidencia probable; NULL si hay código."
"Where the name's first figure stands in that file.":
  "Dónde está en ese archivo la primera cifra del nombre."
"Whether it is the sum of several cells, and is not printed itself.":
  "Si es la suma de varias celdas, y no aparece impresa."
"Why the name is this establishment's: code, same_name, matched (by its words, places and size), answered, new, or uncertain (kept apart until a person says).":
  "Por qué el nombre es de este establecimiento: code (código), same_name (mismo nombre), matched (por sus palabras, cupos y tamaño), answered (respuesta de una persona), new (nuevo) o uncertain (aparte hasta que una persona lo indique)."
