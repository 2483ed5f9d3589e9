# Opening files, and reading their tables.

"{text!r} is not a month written as YYYY-MM": "{text!r} no es un mes escrito como AAAA-MM"
"is partly hidden, or in a font that cannot be decoded":
  "está oculta en parte, o en un tipo de letra que no se puede decodificar"
"is a formula with no saved value: open the workbook and save it again":
  "es una fórmula sin valor guardado: abra el libro y guárdelo de nuevo"
"shows the error value {text}": "muestra el valor de error {text}"
"holds {text}, as if its thousands had been taken for decimals":
  "contiene {text}, como si sus miles se hubieran tomado por decimales"
"holds {text!r}, which is not a count": "contiene {text!r}, que no es un conteo"
"It is damaged, or the reader has a fault": "Está dañado, o el lector tiene una falla"
"The file is empty.": "El archivo está vacío."
"It is an image. {how_to_install}.": "Es una imagen. {how_to_install}."
"The workbook is truncated or damaged. Download it again.":
  "El libro está incompleto o dañado. Descárguelo de nuevo."
"It is not well-formed CSV near line {line}: {cause}.":
  "El CSV está mal formado cerca de la línea {line}: {cause}."
"A quotation mark on line {line} is never closed.":
  "Unas comillas de la línea {line} nunca se cierran."
"It is an HTML page with no table of figures, probably an error page ({opening!r}). Download the report again.":
  "Es una página HTML sin tablas de cifras, probablemente de error ({opening!r}). Descargue de nuevo el informe."
"The HTML is truncated in the middle of a table. Download it again.":
  "El HTML se corta en medio de una tabla. Descárguelo de nuevo."
"The JSON is truncated or damaged ({cause}). Download it again.":
  "El JSON está incompleto o dañado ({cause}). Descárguelo de nuevo."
"It is an error reply, not data: {reply!r}.": "Es una respuesta de error, sin datos: {reply!r}."
"The JSON holds no list of records.": "El JSON no tiene una lista de registros."
"It is a Word or PowerPoint document. Save it as a PDF.":
  "Es un documento de Word o PowerPoint. Guárdelo como PDF."
"The workbook is password-protected. Save it without a password.":
  "El libro está protegido con contraseña. Guárdelo sin ella."
"its hidden rows and error cells cannot be told in this format. Save it as .xlsx":
  "en este formato no se distinguen las filas ocultas ni las celdas con error. Guárdelo como .xlsx"
"The ZIP file is password-protected. Unpack it into the inbox.":
  "El ZIP está protegido con contraseña. Descomprímalo en la carpeta inbox."
"The workbook or ZIP file is truncated or damaged. Download it again.":
  "El libro o el ZIP está incompleto o dañado. Descárguelo de nuevo."
"The ZIP file is damaged ({cause}). Unpack it into the inbox.":
  "El ZIP está dañado ({cause}). Descomprímalo en la carpeta inbox."
"The ZIP file is empty.": "El ZIP está vacío."
"It cannot be unpacked ({cause}; its compression is {method}).":
  "No se puede descomprimir ({cause}; su compresión es {method})."
"Supply it by itself.": "Agréguelo por separado."
"Its ZIP files are nested too deep. Unpack it into the inbox.":
  "Tiene demasiados ZIP, unos dentro de otros. Descomprímalo en la carpeta inbox."
"It has {amount:,} {unit}, over the limit of {limit:,}. Split it.":
  "Tiene {amount:,} {unit}, y el límite es {limit:,}. Divídalo."
"The PDF is truncated or damaged. Download it again.":
  "El PDF está incompleto o dañado. Descárguelo de nuevo."
"it has text in a font that cannot be decoded. Get the original, or type its figures into a CSV of observations":
  "tiene texto en un tipo de letra que no se puede decodificar. Consiga el original, o digite sus cifras en un CSV de observaciones"
"The PDF is password-protected. Save a copy without one.":
  "El PDF está protegido con contraseña. Guarde una copia sin ella."
"{picture_of_text}, too unclear to read": "{picture_of_text}, y no es lo bastante legible"
"The image is truncated, damaged or too large.":
  "La imagen está incompleta o dañada, o es demasiado grande."
"it has a picture or a scan of what may be a table":
  "tiene una imagen o un escaneo de lo que podría ser una tabla"
"To read scans, run `pip install \".[ocr]\"` in the folder of prisonpop-etl":
  "Para leer escaneos, ejecute `pip install \".[ocr]\"` en la carpeta de prisonpop-etl"
"It is not text, nor any supported type of file.": "No es texto, ni un tipo de archivo admitido."
"its figures agree with {other}": "sus cifras coinciden con {other}"
"it may count other people: {difference}": "podría contar a otras personas: {difference}"
"This DANE workbook has no national population by sex and single age.":
  "Este libro del DANE no tiene la población nacional por sexo y edad simple."
"It has no 'Actualizado…' date, so it ranks below every dated DANE vintage.":
  "No tiene fecha de 'Actualizado…', así que cualquier versión fechada del DANE tiene prioridad."
"{location} is set aside: {cause}.": "Se aparta lo de {location}: {cause}."
"{text!r} is not a year": "{text!r} no es un año"
"the {sex} columns do not run through every age from 0 to 70":
  "las columnas de {sex} no cubren todas las edades de 0 a 70"
"{location} holds {text!r}, not a count": "{location} contiene {text!r}, que no es un conteo"
"{sex} ages in {year} sum to {total}, and the total is {printed}":
  "las edades de {sex} en {year} suman {total}, y el total es {printed}"
"its figures agree with another table": "sus cifras coinciden con otra tabla"
"The table at {place} ({title})": "La tabla en {place} ({title})"
"{subject} gives no further figures: {doubt}.": "{subject} no aporta cifras adicionales: {doubt}."
"Left out what its tables disagree on: {listed}.":
  "Se omitió aquello en lo que sus tablas difieren: {listed}."
"nothing says that it is about prisoners":
  "nada indica que trate de personas privadas de la libertad"
"it has no national figure": "no tiene ninguna cifra nacional"
"it adds up to the people held": "su suma es la población intramural"
"its count of the people held is accepted": "su conteo de la población intramural está aceptado"
"it has {words!r}": "dice {words!r}"
"it may be about {words!r}": "podría tratar de {words!r}"
"its words say what it counts": "su texto dice qué cuenta"
"it is a scan, and no total confirms {location}":
  "es un escaneo, y ningún total confirma {location}"
"its flows are {share:.1%} of the people held, a month":
  "sus flujos mensuales son el {share:.1%} de la población intramural"
"it counts {total:,} people, and another table {count:,}":
  "cuenta {total:,} personas, y otra tabla {count:,}"
"{figure} in {month:%Y-%m}, at {location} and {other_location}":
  "{figure} en {month:%Y-%m}, en {location} y {other_location}"
"it names no further measure": "no nombra ninguna medida adicional"
"it is about some of the people, or something else":
  "trata de una parte de la población, o de otro tema"
"it counts charges": "cuenta delitos"
"its bands of duration are not understood": "no se entienden sus rangos de duración"
"{location} and {other_location} differ, and seem to count the same":
  "{location} y {other_location} difieren, y parecen contar lo mismo"
"{location} prints {printed:,} and its parts add up to {value:,}":
  "{location} dice {printed:,} y sus partes suman {value:,}"
"{location} prints {value:,} and its bands add up to {added:,}":
  "{location} dice {value:,} y sus rangos suman {added:,}"
"it is not clear how many months it covers": "no está claro cuántos meses cubre"
"{location} gives {name} for {area} in {year} a second time.":
  "{location} da por segunda vez {name} de {area} en {year}."
"Set aside rows without a known area, a year and a number of zero or more: {listed}.":
  "Se apartaron filas sin un área conocida, un año o un número de cero en adelante: {listed}."
"Read as thousands, though they could be decimals: {listed}.":
  "Se leyeron como miles, aunque podrían ser decimales: {listed}."
"{location} no longer reads {printed!r}, so it is not mended.":
  "{location} ya no dice {printed!r}, así que no se corrige."
"its dates contradict each other: its name says {named:%Y-%m} and its titles say {titled:%Y-%m}":
  "sus fechas se contradicen: su nombre dice {named:%Y-%m} y sus títulos dicen {titled:%Y-%m}"
"Skipped tables whose subject is unknown, at {listed}.":
  "Se omitieron tablas de tema desconocido, en {listed}."
"{hidden:,} cells that are hidden or struck out were not read.":
  "No se {hidden:leyó|leyeron} {hidden:,} {hidden:celda oculta o tachada|celdas ocultas o tachadas}."
"It has a header and no observations.": "Tiene encabezado, pero ninguna observación."
"Left out the months after {last:%Y-%m}, which hold only zeros.":
  "Se omitieron los meses posteriores a {last:%Y-%m}, que solo tienen ceros."
"Its header has the column {name!r}. Did you mean {meant!r}?":
  "Su encabezado tiene la columna {name!r}. ¿Quiso decir {meant!r}?"
"it has more values than the header has columns": "tiene más valores que columnas el encabezado"
"span is for {listed}, and is 1 or more": "span es para {listed}, y vale 1 o más"
"months_from and months_to are for {listed}": "months_from y months_to son para {listed}"
"months_from is empty or above months_to": "months_from está vacío o es mayor que months_to"
"{measure} counts only the {status}": "{measure} solo admite la situación jurídica {status}"
"{column} {text!r} is not a number of whole months":
  "{column} {text!r} no es un número entero de meses"
"value {text!r} is not a whole number from 0 to {largest_count:,}":
  "value {text!r} no es un número entero de 0 a {largest_count:,}"
"{text!r} is not a day of {month:%Y-%m}, written as YYYY-MM-DD":
  "{text!r} no es un día de {month:%Y-%m}, escrito como AAAA-MM-DD"
"{column} {text!r} is not one of {listed}": "{column} {text!r} no es ninguno de estos: {listed}"
"establishment {text!r} is not a code such as 101, or an identifier from core.establishment_names":
  "establishment {text!r} no es un código como 101, ni un identificador de core.establishment_names"
"{column} {text!r} is not an age in whole years":
  "{column} {text!r} no es una edad en años cumplidos"
"offence {text!r} is neither an article, such as 188D, nor 'other'":
  "offence {text!r} no es un artículo, como 188D, ni 'other'"
"measure is empty": "measure está vacío"
"establishment {establishment} has no region":
  "el establecimiento {establishment} no tiene regional"
"age_from is empty or above age_to": "age_from está vacío o es mayor que age_to"
"{measure} is not kept by age": "{measure} no se guarda por edad"
"figures by offence count charges, so their measure is 'charges'":
  "las cifras por delito cuentan delitos, así que su measure es 'charges'"
"Its header lacks the column {missing!r}.": "A su encabezado le falta la columna {missing!r}."
"Its header has the column {repeated!r} twice.":
  "Su encabezado tiene dos veces la columna {repeated!r}."
"a person rejected it": "una persona la rechazó"
"A part of {place}": "Una parte del archivo ({place})"
"{subject} is set aside: {cause}.": "{subject} se aparta: {cause}."
"The table at {place}": "La tabla en {place}"
"Reading it crashed, or never ended.": "Su lectura falló, o nunca terminó."
"A person rejected what is at {listed}.": "Una persona rechazó lo que está en {listed}."
"It has no table of people held inside the establishments{reasons}.":
  "No tiene ninguna tabla de la población intramural{reasons}."
"key": "la clave"
"format = {version!r} is not a version. Write format = 1":
  "format = {version!r} no es una versión. Escriba format = 1"
"format {version} needs a newer release of prisonpop-etl":
  "el formato {version} requiere una versión más reciente de prisonpop-etl"
"rates go under [rates], and each change under [[change]]":
  "las tasas van bajo [rates], y cada cambio bajo [[change]]"
"rate": "la tasa"
"value of `what`": "el valor de `what`"
"{misplaced!r} does not go with {what}, which takes {unit!r}":
  "{misplaced!r} no va con {what}, que lleva {unit!r}"
"a change of {what} needs {unit!r}": "un cambio de {what} necesita {unit!r}"
"did you mean {close!r}": "quizá quiso decir {close!r}"
"known: {listed}": "se admiten: {listed}"
"unknown {kind} {name!r} ({advice})": "no se conoce {kind} {name!r} ({advice})"
"{name} = {value!r} is not a number from {lowest:,.0f} to {highest:,.0f}":
  "{name} = {value!r} no es un número de {lowest:,.0f} a {highest:,.0f}"
"it gives {figure} in {month:%Y-%m} as {mine:,}, and {other} as {theirs:,}, a difference of {difference:,}":
  "da {mine:,} para {figure} en {month:%Y-%m}, y {other} da {theirs:,}, una diferencia de {difference:,}"
"it has no figures": "no tiene cifras"
"a person accepted that {cause}": "una persona aceptó que {cause}"
"it has no counts of people held inside the establishments":
  "no tiene conteos de la población intramural"
"{words}, in its labels, may narrow it": "{words}, en sus etiquetas, podría limitarla a una parte"
"read as if its labels lacked {words}": "se leyó como si sus etiquetas no dijeran {words}"
"{blanks} blank cells are taken as unknown, not zero":
  "{blanks} {blanks:celda vacía se toma|celdas vacías se toman} como sin dato, no como cero"
"{count:,} establishments have no code, so a refresh knows them by name":
  "{count:,} {count:establecimiento no tiene|establecimientos no tienen} código, así que la actualización {count:lo|los} reconoce por su nombre"
"its title may name a quarter or a half-year, or a month":
  "su título podría nombrar un trimestre o un semestre, o un mes"
"some of its months have no year": "algunos de sus meses no tienen año"
"its figures are yearly, and it does not say of which month":
  "sus cifras son anuales, y no dice de qué mes"
"nothing says which month it is of": "nada indica de qué mes es"
"not all fit {month:%Y-%m}": "no todas corresponden a {month:%Y-%m}"
"{titled} in its title, {year} in its labels": "{titled} en su título, {year} en sus etiquetas"
"nothing says which year its months are in": "nada indica de qué año son sus meses"
"its dates contradict each other: {dates}": "sus fechas se contradicen: {dates}"
"its ranges of years start too low to be ages":
  "sus rangos de años empiezan muy abajo para ser edades"
"its only legal status is 'en actualización', so a label may be misread":
  "su única situación jurídica es 'en actualización', así que una etiqueta podría estar mal leída"
"the row and column of {where} contradict each other":
  "la fila y la columna de {where} se contradicen"
"nothing tells whether its 'M' is for mujeres or masculino":
  "nada indica si su 'M' es de mujeres o de masculino"
"the table at {place}": "la tabla en {place}"
"its total is that of {stale:%Y-%m} in another table, so its title may be a leftover":
  "su total es el de {stale:%Y-%m} en otra tabla, así que su título podría haber quedado sin cambiar"
"{doubts}. It is read because {evidence}": "{doubts}. Se lee porque {evidence}"
"{checks:,} sums checked": "{checks:,} {checks:suma verificada|sumas verificadas}"
"no totals to check": "sin totales que verificar"
"{sums}, recognized from a scan": "{sums}, reconocida en un escaneo"
"it counts other people: {cause}": "cuenta a otras personas: {cause}"
"set aside a month: {cause}": "se apartó un mes: {cause}"
"a person chose another table: {cause}": "una persona eligió otra tabla: {cause}"
"a person accepted it": "una persona la aceptó"
"the people held inside": "la población intramural"
"prisoners": "personas privadas de la libertad"
"its words say that it counts {whom}": "su texto dice que cuenta a {whom}"
"it has one to two charges for each person held":
  "tiene entre uno y dos delitos por persona recluida"
"it seems to be about {words!r}": "parece tratar de {words!r}"
"{doubts}, and no other table confirms it": "{doubts}, y ninguna otra tabla la confirma"
"nothing says that it counts the people held": "nada indica que cuente a la población intramural"
"only some of its columns stand under a region":
  "solo algunas de sus columnas están bajo una regional"
"{text!r} stands under none of the labels that the other offences do":
  "{text!r} no está bajo ninguna de las etiquetas de los demás delitos"
"an offence's label is broken across rows: {label!r}":
  "el nombre de un delito está partido en varias filas: {label!r}"
"establishment {establishment} stands under {region}, against its code":
  "el establecimiento {establishment} aparece en {region}, en contra de su código"
"it is not clear which year {text!r} is of": "no está claro de qué año es {text!r}"
"it is not clear which heading the column {text!r} is under":
  "no está claro bajo qué encabezado está la columna {text!r}"
"the fault seems to be in {location} ({labels}): {text}":
  "el error parece estar en {location} ({labels}): {text}"
"one of its columns or rows of figures has no heading":
  "una de sus columnas o filas de cifras no tiene encabezado"
"{labels} may be a legal status, and no total rules that out":
  "{labels} podría ser una situación jurídica, y ningún total lo descarta"
"{establishment_name!r} ({location}) has no establishment code":
  "{establishment_name!r} ({location}) no tiene código de establecimiento"
"{code} ({location}) is not an establishment's code":
  "{code} ({location}) no es un código de establecimiento"
"nothing says which region establishment {code} is in":
  "nada indica a qué regional pertenece el establecimiento {code}"
"its {count} establishments have no codes, and are too few to be all":
  "sus establecimientos ({count}) no tienen código, y son muy pocos para ser todos"
"its establishments have no codes, and some have no figure":
  "sus establecimientos no tienen código, y algunos no tienen cifra"
"left out what cannot be read: {cells}": "se omitió lo que no se puede leer: {cells}"
"set aside {months}: {cause}": "se apartó {months}: {cause}"
"These labels are not understood: {labels}": "No se entienden estas etiquetas: {labels}"
"it does not add up: {cause}. {advice}": "las sumas no cuadran: {cause}. {advice}"
"it does not add up: {cause}": "las sumas no cuadran: {cause}"
"left out {labels}, not understood": "se omitió {labels}, que no se entiende"
"unknown offence labels are kept as they are: {labels}":
  "los nombres de delito desconocidos se conservan tal cual: {labels}"
"these offences in a scan are not known: {labels}":
  "no se conocen estos delitos de un escaneo: {labels}"
"it was recognized from a scan, and no printed total confirms {places}":
  "se reconoció en un escaneo, y ningún total impreso confirma {places}"
"({heading}) does not follow from the counts beside it":
  "({heading}) no resulta de los conteos que tiene al lado"
"its rows are of no dimension that the warehouse keeps":
  "sus filas no son de ninguna dimensión que guarde el almacén"
"nothing says what it counts": "nada indica qué cuenta"
"its figures have no headings": "sus cifras no tienen encabezados"
"its numbers have no headings": "sus números no tienen encabezados"
"it is about {words!r}": "trata de {words!r}"
"its labels are not understood: {listed}": "no se entienden sus etiquetas: {listed}"
"it counts another population ({words!r})": "cuenta otra población ({words!r})"
"its figures are not counts ({words!r})": "sus cifras no son conteos ({words!r})"
"are rounded": "están redondeadas"
"were not counted": "no provienen de un conteo"
"some of its figures {what} ({words!r})": "algunas de sus cifras {what} ({words!r})"
"it has no title": "no tiene título"
"a note may narrow it ({note!r})": "una nota podría limitarla a una parte ({note!r})"
"{text!r} may narrow it": "{text!r} podría limitarla a una parte"
"{word!r}, in {text!r}, may narrow it": "{word!r}, en {text!r}, podría limitarla a una parte"
"its title names several regions": "su título nombra varias regionales"
"a row of figures has been taken for its title ({text!r})":
  "una fila de cifras se tomó por su título ({text!r})"
"it may be of an earlier month ({words!r})": "podría ser de un mes anterior ({words!r})"
"its title speaks of offences, and its labels name none":
  "su título habla de delitos, y sus etiquetas no nombran ninguno"
"it may be a selection ({words!r})": "podría ser una selección ({words!r})"
"its title names two things, and its labels do not say which it counts":
  "su título nombra dos cosas, y sus etiquetas no dicen cuál cuenta"
"{location} and {other_location} give {value:,} and {printed:,} for the same thing ({labels})":
  "{location} y {other_location} dan {value:,} y {printed:,} para lo mismo ({labels})"
"{location} ({labels}) prints {printed:,} and its parts add up to {added:,}, a difference of {difference:,}":
  "{location} ({labels}) dice {printed:,} y sus partes suman {added:,}, una diferencia de {difference:,}"
"{month:%Y-%m} has not begun": "{month:%Y-%m} no ha empezado"
"a correction is of a month's close, so its as_of must be empty":
  "una corrección es del cierre de un mes, así que su as_of debe estar vacío"
"a correction needs a reason": "una corrección necesita un motivo"
"each event needs a name of its own": "cada evento necesita un nombre propio"
"in_projection is {in_projection!r}, not yes or no":
  "in_projection es {in_projection!r}, y debe ser yes o no"
"last_month is before first_month": "last_month es anterior a first_month"
"Format {version} needs a newer release of prisonpop-etl.":
  "El formato {version} requiere una versión más reciente de prisonpop-etl."
"there is no list called {name!r}": "no hay ninguna lista llamada {name!r}"
"Use {listed}, an age band such as 18-24 or 70+, an article such as 239 or other, establishment:101, or a month such as 2019-03":
  "Use {listed}, un rango de edad como 18-24 o 70+, un artículo como 239 u other, establishment:101, o un mes como 2019-03"
"{value!r} does not say one thing. {hint}": "{value!r} no dice una sola cosa. {hint}"
"{part!r} is not a value. {hint}": "{part!r} no es un valor válido. {hint}"
"each row needs a wording and an offence": "cada fila necesita un texto y un delito"
"it may be a piece of the table at {place}, and no total confirms it":
  "puede ser un trozo de la tabla en {place}, y ningún total la confirma"
"{subject} has cells that cannot be read, and are left out: {listed}.":
  "{subject} tiene celdas que no se pueden leer, y que se omiten: {listed}."
"{written} has a point. Write {plain}": "{written} lleva un punto. Escriba {plain}"
"it is not valid TOML: {cause}. Quote text, and write numbers as 5000 or 2.5":
  "no es TOML válido: {cause}. Ponga el texto entre comillas, y escriba los números como 5000 o 2.5"
"it has only one part of each count": "solo tiene una parte de cada conteo"
"{labels!r} lacks a part of its count": "a {labels!r} le falta una parte de su conteo"
"left out the rows {listed}, as they do not add up: {cause}":
  "se omitieron las filas {listed}, porque no cuadran: {cause}"
"it is of another country ({name})": "es de otro país ({name})"
