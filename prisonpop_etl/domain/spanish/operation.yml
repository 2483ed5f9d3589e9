# Refreshing, publishing, and the files of the warehouse folder.

"Running {step}...": "Ejecutando {step}..."
"Harmonizing...": "Armonizando..."
"Reading the archive...": "Leyendo el archivo histórico..."
"{variable} needs `pip install \".[postgres]\"`.":
  "{variable} requiere `pip install \".[postgres]\"`."
"The database that {variable} names does not answer.":
  "La base de datos indicada en {variable} no responde."
"The refresh failed, and the published warehouse is as it was. {kind}: {cause}\nThe run's log is under Runs in `prisonpop ui`.":
  "La actualización falló, y el almacén publicado sigue igual. {kind}: {cause}\nEl registro de la ejecución está en Runs, en `prisonpop ui`."
"The run was stopped, or could not start.": "La ejecución se detuvo, o no pudo empezar."
"The run was killed before it ended. The published warehouse is whole: refresh again.":
  "La ejecución se cortó antes de terminar. El almacén publicado está intacto: actualice de nuevo."
"The report for {due:%Y-%m} is overdue: the newest month is {newest}.":
  "El informe de {due:%Y-%m} está atrasado. Mes más reciente: {newest}."
"{name} ({checksum}, of {day})": "{name} ({checksum}, del {day})"
"it is of another date or subject": "es de otra fecha o de otro tema"
"it is not read": "no se pudo leer"
"It does not replace {listed}, as {cause}.": "No reemplaza a {listed}, porque {cause}."
"Not read: {cause}.": "No se leyó: {cause}."
"{earlier} is replaced by a later version, {replaced_by}.":
  "{earlier} se reemplaza por una versión posterior, {replaced_by}."
"That no longer has {months}.": "Esa ya no tiene {months}."
"It is set aside, as {stage} it fails ({cause}).": "Se aparta, porque falla al {stage} ({cause})."
"harmonizing": "armonizarlo"
"joining": "empalmarlo"
"Withdrawn: {reason}.": "Retirado: {reason}."
"loading": "cargarlo"
"Replaced by {replaced_by}.": "Reemplazado por {replaced_by}."
"Every file says that its figures are SIMULATED. So is all that follows from them.":
  "Todos los archivos dicen que sus cifras son SIMULADAS. También lo es todo lo que resulta de ellas."
"SIMULATED and real figures are mixed: {count} of {total} files say that they are simulated ({listed}). Do not rely on this warehouse.":
  "Hay cifras SIMULADAS mezcladas con reales: {count} de {total} archivos {count:dice ser simulado|dicen ser simulados} ({listed}). No confíe en este almacén."
"Publishing...": "Publicando..."
"Nothing is published. Materialize these first: {listed}.":
  "No se publicó nada. Materialice primero: {listed}."
"Nothing is published, as these are stale: {listed}. Refresh.":
  "No se publicó nada, porque esto está desactualizado: {listed}. Actualice."
"Nothing is published: {check}.\n{offending_rows}": "No se publicó nada: {check}.\n{offending_rows}"
"Materialize `readings` first.": "Materialice primero `readings`."
"Materialize `readings` again: its cache is damaged.":
  "Materialice de nuevo `readings`: su caché está dañada."
"It is withdrawn, but no archived file has its checksum, {checksum}.":
  "Está retirado, pero ningún archivo guardado tiene su suma de verificación, {checksum}."
"The same file also came as {name}.": "El mismo archivo llegó también como {name}."
"{what} It is read as {used}, since the other is refused: {cause}":
  "{what} Se lee como {used}, porque el otro no se puede leer: {cause}"
"{what} The names give different months, and {used} is used.":
  "{what} Los nombres dan meses distintos, y se usa {used}."
"  {done} of {count} files": "  {done} de {count} archivos"
"The --reason is empty. Say why, for whoever meets this later.":
  "El motivo (--reason) está vacío. Explique por qué, para quien lo vea después."
"{wanted} is withdrawn as part of {name}. Restore that, and then withdraw the members that you do not want.":
  "{wanted} está retirado como parte de {name}. Restaure ese, y luego retire los archivos suyos que no quiera."
"There is no warehouse at {path}. Name it with --warehouse.":
  "No hay un almacén en {path}. Indíquelo con --warehouse."
" Did you mean {name}?": " ¿Quiso decir {name}?"
"{wanted}: no file in {path} has this name or checksum.{hint} `prisonpop sql \"FROM raw.files\"` lists them.":
  "{wanted}: ningún archivo de {path} tiene este nombre o esta suma de verificación.{hint} `prisonpop sql \"FROM raw.files\"` los lista."
"{wanted} could be several files: {listed}. Give the start of one's checksum.":
  "{wanted} puede ser varios archivos: {listed}. Indique el comienzo de la suma de verificación de uno."
"Materialize these first: {listed}.": "Materialice primero: {listed}."
"Another refresh is using {path}. Waiting for it to finish...":
  "Otra actualización está usando {path}. Esperando a que termine..."
"{path} is a file, and the warehouse needs a folder there.":
  "{path} es un archivo, y el almacén necesita una carpeta ahí."
"{at:%Y-%m-%d %H:%M} UTC, {outcome}.": "{at:%Y-%m-%d %H:%M} UTC, {outcome}."
"{path} could not be written: {cause}": "No se pudo escribir {path}: {cause}"
"The webhook could not be reached ({kind}).": "No hubo conexión con el webhook ({kind})."
"{path}: {cause}. If a program has it open, such as DBeaver, Excel or Power BI, close it there and try again. Nothing is lost.":
  "{path}: {cause}. Si algún programa lo tiene abierto, como DBeaver, Excel o Power BI, ciérrelo allí e intente de nuevo. No se perdió nada."
"unknown source {name!r}; known: {known}": "no se conoce la fuente {name!r}; se admiten: {known}"
"the address of {name} must start with http:// or https://":
  "la dirección de {name} debe empezar por http:// o https://"
"unknown setting {name!r}; known: {known}": "no se conoce la opción {name!r}; se admiten: {known}"
"{name} must be a value like {usual!r}, not {value!r}":
  "{name} debe ser un valor como {usual!r}, no {value!r}"
"horizon must be a number of months from 1 to {most}":
  "horizon debe ser un número de meses de 1 a {most}"
"overdue_after_days must be from 0 to 3660": "overdue_after_days debe estar entre 0 y 3660"
"schedule must be a cron line of five fields, such as '0 7 10 * *'":
  "schedule debe ser una línea de cron de cinco campos, como '0 7 10 * *'"
"{path}: this record is damaged. Restore it from a backup.":
  "{path}: este registro está dañado. Restáurelo de una copia de seguridad."
"{path}: format {version} needs a newer release of prisonpop-etl.":
  "{path}: el formato {version} requiere una versión más reciente de prisonpop-etl."
"Recovered {schema}.{name}, which was written during an earlier refresh.":
  "Se recuperó {schema}.{name}, que se escribió durante una actualización anterior."
"Loading Great Expectations...": "Cargando Great Expectations..."
"{table} fails its check '{name}' in {offending_count} rows":
  "{table} no pasa su verificación '{name}' en {offending_count} {offending_count:fila|filas}"
"The demo is at --warehouse {path}.": "El ejemplo está en --warehouse {path}."
"Run `prisonpop refresh`, or name another folder with --warehouse.":
  "Ejecute `prisonpop refresh`, o indique otra carpeta con --warehouse."
"There is no warehouse at {path}. {advice}": "No hay un almacén en {path}. {advice}"
"{path} cannot be opened: {cause} Run `prisonpop refresh`.":
  "No se puede abrir {path}: {cause} Ejecute `prisonpop refresh`."
"This warehouse holds SIMULATED figures.": "Este almacén tiene cifras SIMULADAS."
"{path} could not be read, and is kept as {name}.":
  "No se pudo leer {path}, y se conserva como {name}."
"New warehouse: {count} months, {first:%Y-%m} to {last:%Y-%m}.":
  "Almacén nuevo: {count} {count:mes|meses}, de {first:%Y-%m} a {last:%Y-%m}."
"New months: {months}.": "Meses nuevos: {months}."
"{month:%Y-%m} {figure} from {was:,} to {now}": "{month:%Y-%m}, {figure}, de {was:,} a {now}"
"unknown": "sin dato"
"Revised figures: {listed}.": "Cifras revisadas: {listed}."
"The {method} projection for {month:%Y-%m} moved from {was:,.0f} to {now:,.0f}.":
  "La proyección {method} para {month:%Y-%m} pasó de {was:,.0f} a {now:,.0f}."
"Some of an analyst's work stays in {path}: {cause}":
  "Parte del trabajo de un analista se queda en {path}: {cause}"
