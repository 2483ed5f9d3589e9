# Finding and downloading files.

"The record archive/sightings/{name} is damaged, so its file is left out.":
  "El registro archive/sightings/{name} está dañado, así que su archivo queda fuera."
"its copy, archive/files/{name}, is missing": "falta su copia, archive/files/{name}"
"its copy, archive/files/{name}, no longer matches its checksum":
  "su copia, archive/files/{name}, ya no coincide con su suma de verificación"
"{path} is not archived: {cause}.": "{path} no se archivó: {cause}."
"it is larger than the limit of {size} MB": "supera el límite de {size} MB"
"it is not a regular file": "no es un archivo normal"
"Check this computer's date. If it is right, only the publisher can mend this":
  "Revise la fecha de este computador. Si está bien, solo la entidad que publica puede corregirlo"
"It is for another name: check the address, and any network sign-in page":
  "Es de otro nombre: revise la dirección, y si la red pide iniciar sesión"
"Either the server sends an incomplete chain, or a company proxy signs in its place. Open the address in a browser, export its certificate chain as a PEM file, and set {variable} to that file; or ask for the proxy's certificate to be installed":
  "El servidor envía una cadena incompleta, o un proxy de su entidad firma en su lugar. Abra la dirección en un navegador, exporte su cadena de certificados como archivo PEM e indique ese archivo en {variable}; o pida que instalen el certificado del proxy"
"the certificate of {site} could not be verified ({cause}). {advice}":
  "no se pudo verificar el certificado de {site} ({cause}). {advice}"
"it leads to {host}, which is not a configured host":
  "lleva a {host}, que no es un servidor configurado"
"robots.txt does not allow it": "robots.txt no lo permite"
"it redirects in a loop": "redirige en círculo"
"it failed at {count} addresses in a row": "falló en {count} direcciones seguidas"
"its address is malformed": "su dirección está mal formada"
"  {path}: {cause} (attempt {attempt})": "  {path}: {cause} (intento {attempt})"
"the proxy refused the connection to {site}. Check HTTPS_PROXY":
  "el proxy rechazó la conexión con {site}. Revise HTTPS_PROXY"
"the server did not answer ({kind})": "el servidor no respondió ({kind})"
"{site} cannot be reached": "no hay conexión con {site}"
"it has sent its limit of {size:,} MB": "ya envió su límite de {size:,} MB"
"it took longer than the limit of {seconds} s": "tardó más que el límite de {seconds} s"
"robots.txt could not be read: {cause}": "no se pudo leer robots.txt: {cause}"
"the server answered HTTP {status}": "el servidor respondió HTTP {status}"
"it redirects to a malformed address": "redirige a una dirección mal formada"
"it is an error page and no workbook": "es una página de error y no un libro de Excel"
"Not fetched, as {cause}.": "No se descargó, porque {cause}."
"none of its workbooks could be fetched": "no se pudo descargar ninguno de sus libros"
"  Archived {name}": "  Se archivó {name}"
"Fetching from {name}...": "Descargando de {name}..."
"the proxy or certificate settings in the environment cannot be used":
  "no se puede usar la configuración de proxy o de certificados del entorno"
"  {found:,} files found, {new:,} new": "  archivos encontrados: {found:,}, nuevos: {new:,}"
"there is no such source. Choose from {names}": "esa fuente no existe. Elija entre {names}"
"it has no address": "no tiene dirección"
"{url!r} is not an http(s) address": "{url!r} no es una dirección http(s)"
"The crawl of INPEC's site stopped, as {cause}.":
  "El recorrido del sitio del INPEC se detuvo, porque {cause}."
"no report was found from {url}. The site may have changed":
  "no se encontró ningún informe desde {url}. El sitio puede haber cambiado"
"  Going on from {count:,} documents that were reached.":
  "  Se continúa desde {count:,} {count:documento ya alcanzado|documentos ya alcanzados}."
"{count:,} addresses": "{count:,} direcciones"
"{count} links deep": "{count} enlaces de profundidad"
"The crawl of INPEC's site stopped at {bound}. Reports may be missing.":
  "El recorrido del sitio del INPEC se detuvo al llegar a {bound}. Pueden faltar informes."
"  {pages:,} pages read, {count:,} documents listed":
  "  páginas leídas: {pages:,}, documentos listados: {count:,}"
"  {done:,} of {count:,} documents, {new:,} new":
  "  {done:,} de {count:,} documentos, {new:,} {new:nuevo|nuevos}"
"Not archived, as it is an error page or no report: {url}":
  "No se archivó, porque es una página de error o no es un informe: {url}"
"Not searched, as it is a page of over {size} MB: {url}":
  "No se revisó, porque es una página de más de {size} MB: {url}"
"Not fetched, as {cause}: {url}": "No se descargó, porque {cause}: {url}"
"Its page offers no file: {url}": "Su página no ofrece ningún archivo: {url}"
"it kept being updated during the download": "se siguió actualizando durante la descarga"
"the portal says that its reply is out of date":
  "el portal dice que su respuesta está desactualizada"
"{variable} is not a valid token, so it is not used. Mend it, or unset it.":
  "{variable} no es un token válido, así que no se usa. Corrija la variable, o elimínela."
"neither dataset could be fetched": "no se pudo descargar ninguno de los dos conjuntos de datos"
"it has no rows": "no tiene filas"
"the portal ignores $offset and repeats one page":
  "el portal ignora $offset y repite la misma página"
"it has more than {count} pages": "tiene más de {count} páginas"
"its reply is cut off, or is not JSON": "su respuesta está incompleta, o no es JSON"
"its reply is not a list of rows": "su respuesta no es una lista de filas"
"{url} is a report": "{url} es un informe"
"{url} leads to no listing or report. It may have moved":
  "{url} no lleva a ningún listado ni informe. Puede haber cambiado de dirección"
"{url} has {count:,} links to follow": "{url} tiene {count:,} {count:enlace|enlaces} por seguir"
"the dataset {name} gives no rows": "el conjunto de datos {name} no devuelve filas"
"both datasets give rows": "ambos conjuntos de datos devuelven filas"
"its first workbook is there": "su primer libro está disponible"
"the download was cut off": "la descarga se cortó"
"The portal updated it on {day:%Y-%m-%d} with the same figures, so they keep the date they were first given.":
  "El portal lo actualizó el {day:%Y-%m-%d} con las mismas cifras, así que conservan su fecha original."
"The portal gave no update time, so its month is unknown.":
  "El portal no dio la fecha de actualización, así que no se sabe de qué mes es."
"It is taken as the close of {month:%Y-%m}, which nothing confirms. If the portal changes it daily, it is the count of {day:%Y-%m-%d}: withdraw it.":
  "Se toma como el cierre de {month:%Y-%m}, aunque nada lo confirma. Si el portal lo cambia a diario, es el conteo del {day:%Y-%m-%d}: retírelo."
"--source: {cause}. Write it as NAME=URL.": "--source: {cause}. Escríbalo como NOMBRE=URL."
"{path} is the demo's, and other files must not mix with its simulated ones.":
  "{path} es el almacén de ejemplo, y sus archivos simulados no deben mezclarse con otros."
"There is nothing to build from. Put {agency}'s reports or a CSV of observations in {inbox}, name a folder of them with --inbox, or try `prisonpop demo`.":
  "No hay con qué construir el almacén. Ponga informes del {agency} o un CSV de observaciones en {inbox}, indique su carpeta con --inbox, o pruebe `prisonpop demo`."
"No source could be reached ({names}): is the network down?":
  "No hubo conexión con ninguna fuente ({names}): ¿está caída la red?"
"The source {name} failed: {cause}.": "La fuente {name} falló: {cause}."
"{failure} Going on with the archive.": "{failure} Se continúa con el archivo histórico."
"--inbox {path}: not a folder.": "--inbox {path}: no es una carpeta."
"--inbox {path}: no such folder.": "--inbox {path}: la carpeta no existe."
"Left out the documents under {title!r}, as no statistics.":
  "Se omitieron los documentos bajo {title!r}, por no ser estadísticas."
