# What to do about each kind of finding.

"take the file out with `prisonpop withdraw`": "retire el archivo con `prisonpop withdraw`"
"give the right figure in corrections.csv": "indique la cifra correcta en corrections.csv"
"If it is right, confirm it by repeating the figure in corrections.csv":
  "Si la cifra es correcta, confírmela repitiéndola en corrections.csv"
"Compare with the report, and {correct} if one is wrong.":
  "Compare con el informe y, si alguna está mal, {correct}."
"Nothing needs doing.": "No hay que hacer nada."
"Refresh again later, or put its files in the inbox.":
  "Actualice más tarde, o ponga sus archivos en la carpeta inbox."
"Refresh again later, or download it into the inbox.":
  "Actualice más tarde, o descárguelo en la carpeta inbox."
"If a report is missing, download it into the inbox.":
  "Si falta un informe, descárguelo en la carpeta inbox."
"Mend that, or take it out of the inbox.": "Corrija eso, o sáquelo de la carpeta inbox."
"Restore the archive from a backup, or supply the file again.":
  "Restaure el archivo histórico de una copia de seguridad, o vuelva a agregar el archivo."
"`prisonpop restore` puts it back.": "`prisonpop restore` lo restaura."
"To go back to this version, withdraw the later one by its checksum.":
  "Para volver a esta versión, retire la posterior por su suma de verificación."
"If the earlier file was a mistake, withdraw it by its checksum.":
  "Si el archivo anterior fue un error, retírelo por su suma de verificación."
"Check that the month in the name that is used is the right one.":
  "Revise que el mes del nombre que se usa sea el correcto."
"Remove it with `prisonpop restore`.": "Anule el retiro con `prisonpop restore`."
"Keep real reports in a warehouse of their own.":
  "Guarde los informes reales en un almacén aparte."
"If it cannot be mended, {withdraw}.": "Si no tiene arreglo, {withdraw}."
"Mend the file, or answer any question on it at `prisonpop desk`.":
  "Corrija el archivo o, si hay una pregunta sobre él, respóndala en `prisonpop desk`."
"Compare `prisonpop inspect` with the file.": "Compare `prisonpop inspect` con el archivo."
"`prisonpop inspect` lists each table.": "`prisonpop inspect` lista cada tabla."
"Name their articles with `prisonpop desk` or `prisonpop review`.":
  "Indique sus artículos con `prisonpop desk` o `prisonpop review`."
"If they are wanted, put them in the inbox as observations.":
  "Si las necesita, póngalas como observaciones en la carpeta inbox."
"Save it again as a workbook or CSV, or {withdraw}.":
  "Guárdelo de nuevo como libro de Excel o CSV, o {withdraw}."
"`prisonpop decide --undo` takes an answer back.":
  "`prisonpop decide --undo` deshace una respuesta."
"If it is no longer needed, undo it with `prisonpop decide --undo`.":
  "Si ya no hace falta, deshágala con `prisonpop decide --undo`."
"Mend the date, or {withdraw}.": "Corrija la fecha, o {withdraw}."
"Add the report of the month's close, and {withdraw}.":
  "Agregue el informe del cierre del mes, y {withdraw}."
"Add the report of the month's close, if there is one.":
  "Agregue el informe del cierre del mes, si existe."
"Mend the file, or {correct}.": "Corrija el archivo, o {correct}."
"Leave months that have no count out of the file.":
  "Quite del archivo los meses que no tienen conteo."
"{confirm}; if not, {withdraw}.": "{confirm}; si no, {withdraw}."
"If the report is a stale copy, {withdraw}.":
  "Si el informe es una copia desactualizada, {withdraw}."
"Mend the file's headings, or give both sexes in corrections.csv.":
  "Corrija los encabezados del archivo, o indique ambos sexos en corrections.csv."
"{confirm}; if not, mend it or {withdraw}.": "{confirm}; si no, corríjala o {withdraw}."
"Find out which is right. Then {correct}, or {withdraw}.":
  "Averigüe cuál es la correcta. Luego {correct}, o {withdraw}."
"Add the whole report, or {correct}.": "Agregue el informe completo, o {correct}."
"Add the full list, or give the totals in corrections.csv.":
  "Agregue la lista completa, o indique los totales en corrections.csv."
"If they are still open, add the month's full list.":
  "Si siguen abiertos, agregue la lista completa del mes."
"If that is not what they are, {correct}.": "Si no es así, {correct}."
"If the other is the wrong one, withdraw it; if not, {withdraw}.":
  "Si el errado es el otro, retírelo; si no, {withdraw}."
"Add a table by sex in the four or the eleven bands.":
  "Agregue una tabla por sexo con los cuatro o los once rangos de edad."
"Add a report that has the eleven bands.": "Agregue un informe que traiga los once rangos."
"Add the month's tables for everyone else.":
  "Agregue las tablas de ese mes para el resto de la población."
"Check its month and columns, if it was meant to replace one.":
  "Revise su mes y sus columnas, si debía reemplazar una cifra."
"Mend the line, or delete it.": "Corrija la línea, o bórrela."
"A report of that month, put in the inbox, replaces them.":
  "Un informe de ese mes, puesto en la carpeta inbox, las reemplaza."
"Download the workbook again.": "Descargue de nuevo el libro."
"Put the reports of those months in the inbox.":
  "Ponga los informes de esos meses en la carpeta inbox."
"Real flows often do not. `core.flows` shows each gap.":
  "Es común que los flujos reales no cuadren. `core.flows` muestra cada diferencia."
"Add the month's full table by offence.": "Agregue la tabla completa por delito de ese mes."
"Check that the workbook is the national one.": "Revise que el libro sea el nacional."
"The next refresh tries again. Its log is in `prisonpop ui`.":
  "La próxima actualización lo intenta de nuevo. Su registro está en `prisonpop ui`."
"Add what it needs to the inbox, or use another method.":
  "Agregue lo que necesita a la carpeta inbox, o use otro método."
"Set it beside the other methods before you rely on it.":
  "Compárela con los otros métodos antes de confiar en ella."
"A fuller history in the inbox lifts this limit.":
  "Una serie más completa en la carpeta inbox quita esta limitación."
"Mend the file, or take it out of scenarios/.": "Corrija el archivo, o sáquelo de scenarios/."
"and {count:,} more": "y {count:,} más"
"The tables and views that need it stay empty.":
  "Las tablas y vistas que lo necesitan quedan vacías."
"Say which it is with `prisonpop desk` or `prisonpop review`.":
  "Diga cuál es con `prisonpop desk` o `prisonpop review`."
