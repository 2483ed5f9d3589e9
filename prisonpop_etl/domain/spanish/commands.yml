# The command line: its help, and what each command prints.

"prisonpop: interrupted.": "prisonpop: interrumpido."
"{prog}: {message}. See `{prog} --help`.": "{prog}: {message}. Vea `{prog} --help`."
"A checked history of Colombia's prison population, and projections of it.":
  "Una serie histórica verificada de la población carcelaria de Colombia, y sus proyecciones."
"the language of messages (default: $PRISONPOP_LANG, or the locale's)":
  "el idioma de los mensajes (por defecto: $PRISONPOP_LANG, o el del sistema)"
"the warehouse folder (default: $PRISONPOP_WAREHOUSE, or ./warehouse)":
  "la carpeta del almacén (por defecto: $PRISONPOP_WAREHOUSE, o ./warehouse)"
"Archive new files, rebuild what changed, and publish.":
  "Guarda los archivos nuevos, reconstruye lo que cambió y publica."
"another folder of files, which is read and never changed; may be repeated":
  "otra carpeta de archivos, que se lee y nunca se modifica; se puede repetir"
"exit 1 if anything is set aside": "termina con el código 1 si se aparta algo"
"Take a file out of the history, from the next refresh.":
  "Retira un archivo de la serie, desde la próxima actualización."
"Put a withdrawn file back, from the next refresh.":
  "Restaura un archivo retirado, desde la próxima actualización."
"a name or the start of a checksum; may be a ZIP's member":
  "un nombre o el comienzo de una suma de verificación; puede estar dentro de un ZIP"
"why, for the record": "el motivo, para que quede constancia"
"List the open questions, those that unlock most history first.":
  "Lista las preguntas abiertas; primero, las que completan más meses."
"print CSV": "imprime un CSV"
"Answer a question of `review`, from the next refresh.":
  "Responde una pregunta de `review`, desde la próxima actualización."
"Drop in files, answer questions and trace figures, in a browser.":
  "Agregue archivos, responda preguntas y rastree cifras, en el navegador."
"default: 8765, or a free one": "por defecto: 8765, o uno libre"
"Check the install, the folder and each source.":
  "Revisa la instalación, la carpeta y cada fuente."
"Build a warehouse from simulated reports, in warehouse/demo unless told.":
  "Crea un almacén con informes simulados, en warehouse/demo si no se indica otro."
"Show what is read from a report, what is skipped, and why.":
  "Muestra qué se lee de un informe, qué se omite y por qué."
"print the observations": "imprime las observaciones"
"also flows, durations, other custody and counts of mid-month":
  "también flujos, duraciones, otras formas de custodia y conteos de mitad de mes"
"Show the tables of any PDF or workbook, on any subject.":
  "Muestra las tablas de cualquier PDF o libro de Excel, sobre cualquier tema."
"print a row for each cell": "imprime una fila por celda"
"Run a read-only query.": "Ejecuta una consulta de solo lectura."
"Show coverage by month, files set aside, findings and the last refresh.":
  "Muestra la cobertura por mes, los archivos apartados, los hallazgos y la última actualización."
"Project each file of observations on its own.":
  "Proyecta por separado cada archivo de observaciones."
"default: combined, the recommended one": "por defecto: combined, el recomendado"
"default: %(default)s": "por defecto: %(default)s"
"fit this SARIMA model, with no search": "ajusta este modelo SARIMA, sin buscar otros"
"a DANE workbook, which censal_ratio needs; may be repeated":
  "un libro del DANE, necesario para censal_ratio; se puede repetir"
"regressors for state_space": "regresores para state_space"
"Run a scenario against the recommended projection.":
  "Compara un escenario con la proyección recomendada."
"a file of observations, for no warehouse":
  "un archivo de observaciones, para trabajar sin almacén"
"print every month and column as CSV": "imprime todos los meses y columnas como CSV"
"Write the report page again. Each refresh does so too.":
  "Escribe de nuevo la página del informe. Cada actualización también lo hace."
"default: report.html in the warehouse": "por defecto: report.html, en el almacén"
"Write the tables to files.": "Exporta las tablas a archivos."
"default: exports in the warehouse": "por defecto: exports, en el almacén"
"Serve Dagster's UI on 127.0.0.1.": "Abre la interfaz de Dagster en 127.0.0.1."
"contact no source": "no consulta ninguna fuente"
"contact only this source (inpec, open-data or dane), at this address; may be repeated":
  "consulta solo esta fuente (inpec, open-data o dane), en esta dirección; se puede repetir"
"a question's; with --undo, also an answer's":
  "el de una pregunta; con --undo, también el de una respuesta"
"publish it as it is read": "lo publica tal como se lee"
"leave it out": "lo deja fuera"
"not for other files of its layout": "no vale para otros archivos del mismo formato"
"its labels mean this in any table": "sus etiquetas significan esto en cualquier tabla"
"the month that this file is of": "el mes al que corresponde este archivo"
"what a label means, such as male, norte, 239, 18-24 or ignore":
  "qué significa una etiqueta, como male, norte, 239, 18-24 o ignore"
"what a cell should say, such as Edades!C13=1250":
  "qué debería decir una celda, como Edades!C13=1250"
"{summary}; may be repeated": "{summary}; se puede repetir"
"show its effect, and save nothing": "muestra su efecto, sin guardar nada"
"take back an earlier answer": "deshace una respuesta anterior"
"{text!r} is not a whole number from {lowest} to {highest}":
  "{text!r} no es un número entero de {lowest} a {highest}"
"{text!r} is not six numbers, such as 1,1,1,0,0,1":
  "{text!r} no son seis números, como 1,1,1,0,0,1"
"Saved as {id}. The next refresh applies it, and `--undo` takes it back.":
  "Se guardó como {id}. La próxima actualización la aplica, y `--undo` la deshace."
"--month: {cause}.": "--month: {cause}."
"{flag} {text!r}: write it as TEXT=VALUE.": "{flag} {text!r}: escríbalo como TEXTO=VALOR."
"{flag}: {name!r} is given two values.": "{flag}: se dieron dos valores para {name!r}."
"--undo gives no new answer. Undo first, and then decide again.":
  "--undo no admite una respuesta nueva. Primero deshaga la anterior y luego responda."
"Undid {id} ({answer}).": "Se deshizo {id} ({answer})."
"The next refresh reads the files without it.":
  "La próxima actualización lee los archivos sin ella."
"{name}, {place}: {count:,} figures are read ({evidence}).":
  "{name}, {place}: se {count:lee|leen} {count:,} {count:cifra|cifras} ({evidence})."
"{name}, {place}: it is left out, as {cause}.": "{name}, {place}: queda fuera, porque {cause}."
"Still open ({cause}): {detail}.": "Queda abierto ({cause}): {detail}."
"none": "sin dato"
" to ": " a "
"{added:,} figures added, {changed:,} changed, {removed:,} removed":
  "cifras nuevas: {added:,}, cambian: {changed:,}, salen: {removed:,}"
"{month:%Y-%m}: people held, {old} to {new}; {counts}.":
  "{month:%Y-%m}: población intramural, {new} (antes, {old}); {counts}."
"It also touches {count} earlier months.":
  "También toca {count} {count:mes anterior|meses anteriores}."
"It holds for {count} more files of this layout.":
  "Vale para {count} {count:archivo|archivos} más de este formato."
"{path} holds a real warehouse, and simulated data must not mix with it. Name an empty folder with --warehouse.":
  "{path} tiene un almacén real, que no debe mezclarse con datos simulados. Indique una carpeta vacía con --warehouse."
"Writing simulated reports...": "Escribiendo informes simulados..."
"For other commands, add --warehouse {path} or set {variable}.":
  "En los demás comandos, agregue --warehouse {path} o defina {variable}."
"The desk for {path} is at {url} . Stop it with Ctrl+C.":
  "La mesa de revisión de {path} está en {url} . Deténgala con Ctrl+C."
"Stopped.": "Se detuvo."
"Port {port} is not free. Choose another with --port.":
  "El puerto {port} está ocupado. Elija otro con --port."
"Install": "Instalación"
"Folder": "Carpeta"
"Your files": "Sus archivos"
"Archive": "Archivo histórico"
"Warehouse": "Almacén"
"ok": "bien"
"PROBLEM": "PROBLEMA"
"Python {version} is not supported. Use 3.11 to 3.14":
  "Python {version} no es compatible. Use de 3.11 a 3.14"
"It lacks {names}. Install it again": "Le falta {names}. Instálelo de nuevo"
"reads scans": "lee escaneos"
"without the extra for scans": "sin el complemento para escaneos"
"Python {version}, {scans}": "Python {version}, {scans}"
"{path} cannot be written to. Name another with --warehouse":
  "No se puede escribir en {path}. Indique otra carpeta con --warehouse"
"Only {free:,} MB are free at {path}": "Solo quedan {free:,} MB libres en {path}"
"{path} can be written to, with {free:,} MB free":
  "se puede escribir en {path}, con {free:,} MB libres"
"settings, corrections, answers and scenarios can be read":
  "se pueden leer la configuración, las correcciones, las respuestas y los escenarios"
"{count:,} of its files are damaged. Restore a backup":
  "Tiene {count:,} {count:archivo dañado|archivos dañados}. Restaure una copia de seguridad"
"{count:,} files, all whole": "{count:,} {count:archivo|archivos}, sin daños"
"not built yet": "todavía no se ha creado"
"it has figures up to {month:%Y-%m}": "tiene cifras hasta {month:%Y-%m}"
"it did not answer in {seconds} seconds": "no respondió en {seconds} segundos"
"--order is for sarima, not {method}.": "--order es para sarima, no para {method}."
"ratio_correlation shares a projection out among regions by indicators, so it needs a warehouse: refresh one, and query projections.ratio_correlation.":
  "ratio_correlation reparte una proyección entre las regionales según indicadores, así que necesita un almacén: actualice uno y consulte projections.ratio_correlation."
"--events {events}: no such file.": "--events {events}: el archivo no existe."
" (see --residents)": " (vea --residents)"
"no {method} projection: {cause}{hint}.": "no hay proyección {method}: {cause}{hint}."
"{path}: projected by {method} from {origin:%Y-%m}.":
  "{path}: proyectado con {method} desde {origin:%Y-%m}."
"{path}: its figures are SIMULATED.": "{path}: sus cifras son SIMULADAS."
"not a DANE population workbook.": "no es un libro de población del DANE."
"--residents {path}: {cause}": "--residents {path}: {cause}"
"It says that its figures are SIMULATED.": "Dice que sus cifras son SIMULADAS."
"{label}: {notice} They are printed only with --all.":
  "{label}: {notice} Solo se imprimen con --all."
"{label}: Its further measures are printed only with --all.":
  "{label}: Sus medidas adicionales solo se imprimen con --all."
"Counts taken on {days} are not a month's close.":
  "Los conteos del {days} no son un cierre de mes."
"{label}: {status}, {size:,} figures.": "{label}: {status}, {size:,} {size:cifra|cifras}."
"no title": "sin título"
"{count:,} of {measure}": "{count:,} de {measure}"
"  further {title} ({counts}, {evidence})": "  extra   {title} ({counts}, {evidence})"
"read": "leída"
"{count:,} figures, {period}, {evidence}": "{count:,} {count:cifra|cifras}, {period}, {evidence}"
"skipped": "omitida"
"refused": "en duda"
"see below": "vea abajo"
"Refreshing {path}": "Actualizando {path}"
"Interrupted.": "Se interrumpió."
"Already current:": "Ya estaba al día"
"Published": "Se publicó"
", {set_aside} of them on things set aside": ", {set_aside} de ellos sobre datos apartados"
"{outcome} {path}, with {count} findings{of_them}. See `prisonpop status`.":
  "{outcome} {path}, con {count} {count:hallazgo|hallazgos}{of_them}. Vea `prisonpop status`."
"The report is {report}": "El informe está en {report}"
"--out {path}: it is already there, and is not an HTML file.":
  "--out {path}: ya existe, y no es un archivo HTML."
"{file} is not withdrawn.": "{file} no está retirado."
"Restored {name} ({checksum}).": "Se restauró {name} ({checksum})."
"The next refresh puts it back in the history, in its old place among the files.":
  "La próxima actualización lo devuelve a la serie, en el lugar que tenía entre los archivos."
"--label \"TEXT=VALUE\" for each label, or --reject":
  "--label \"TEXTO=VALOR\" por cada etiqueta, o --reject"
"--label \"TEXT=ARTICLE\" for each offence, or --accept to leave them unmapped":
  "--label \"TEXTO=ARTÍCULO\" por cada delito, o --accept para dejarlos sin artículo"
"--month YYYY-MM, or --reject": "--month AAAA-MM, o --reject"
"--cell \"LOCATION=NUMBER\", --accept or --reject": "--cell \"UBICACIÓN=NÚMERO\", --accept o --reject"
"--reject, if it has nothing that you need": "--reject, si no tiene nada que usted necesite"
"Open questions: {count}.": "Preguntas abiertas: {count}."
"Answers that wait for `prisonpop refresh`: {count}.":
  "Respuestas que esperan a `prisonpop refresh`: {count}."
", and {count} more like it": ", y {count} {count:archivo similar|archivos similares}"
"--accept or --reject": "--accept o --reject"
"Not understood: {labels}": "No se entiende: {labels}"
"Answer with `prisonpop decide {id} --reason TEXT` and {way}.":
  "Responda con `prisonpop decide {id} --reason TEXTO` y {way}."
"baseline": "línea base"
"scenario": "escenario"
"difference": "diferencia"
"95% from": "95% desde"
"to": "hasta"
"person-years": "años-persona"
"places": "cupos"
"needed, 80% sure": "necesarios, al 80%"
"95% sure": "al 95%"
"{months:.1f} months on remand": "{months:.1f} meses de detención preventiva"
"{share:.0%} convicted": "{share:.0%} de sindicados que son condenados"
"{months:.1f} months served": "{months:.1f} meses de pena cumplida"
"{scenario}, against the recommended projection from {origin:%Y-%m}":
  "{scenario}, frente a la proyección recomendada desde {origin:%Y-%m}"
"month": "mes"
"overcrowding": "hacinamiento"
"Assumes {listed}. {assumptions}": "Supone {listed}. {assumptions}"
"In {month:%Y-%m}, {at_home:,.0f} more people are in house arrest.":
  "En {month:%Y-%m} hay {at_home:,.0f} personas más en domiciliaria."
"People held in police stations are outside the prison system's count, and outside these figures.":
  "Las personas detenidas en estaciones de policía no están en el conteo del sistema penitenciario, ni en estas cifras."
"The query is empty, or is not one that gives rows.":
  "La consulta está vacía, o no es de las que devuelven filas."
"The query failed. {cause}": "La consulta falló. {cause}"
"Warehouse: {path}": "Almacén: {path}"
"not recorded": "sin registro"
"Last refresh: {last}": "Última actualización: {last}"
"Coverage, January to December ({legend}, . missing)":
  "Cobertura, de enero a diciembre ({legend}, . falta)"
"year": "año"
"Files: {read} read, {set_aside} set aside whole or in part":
  "Archivos: {read} {read:leído|leídos}, {set_aside} {set_aside:apartado|apartados} del todo o en parte"
"{count} withdrawn": "{count} {count:retirado|retirados}"
"{count} superseded": "{count} {count:reemplazado|reemplazados}"
"Findings: {count}": "Hallazgos: {count}"
"  For the rest: prisonpop sql \"FROM quality.findings\"":
  "  Para ver el resto: prisonpop sql \"FROM quality.findings\""
"the figures at {listed} were recognized from a scan, unchecked":
  "las cifras en {listed} se reconocieron en un escaneo, y no están verificadas"
"{name}, table {number}, at {place}": "{name}, tabla {number}, en {place}"
"Dagster's UI for {path} is starting at {url}":
  "La interfaz de Dagster de {path} se está iniciando en {url}"
"{file} is already withdrawn.": "{file} ya está retirado."
"Withdrew {file}.": "Se retiró {file}."
"The next refresh takes it out of the history. `prisonpop restore` puts it back.":
  "La próxima actualización lo saca de la serie. `prisonpop restore` lo restaura."
"why, for the record; only a preview needs none":
  "el motivo, para que conste; solo la vista previa no lo necesita"
"That is {change:+.0%} on the month before, which has {earlier:,}. Check it against the original.":
  "Eso es un {change:+.0%} frente al mes anterior, que tiene {earlier:,}. Compárelo con el original."
