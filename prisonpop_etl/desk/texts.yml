# The desk's words. `one|many` is chosen by {n}.

# The frame
desk: {es: Mesa de revisión, en: Review desk}
other_language: {es: English, en: Español}
skip: {es: Saltar al contenido, en: Skip to the content}
history: {es: Serie histórica, en: History}
questions: {es: Preguntas, en: Questions}
files: {es: Archivos, en: Files}
answers: {es: Respuestas, en: Answers}
simulated: {es: Este almacén tiene cifras SIMULADAS., en: This warehouse holds SIMULATED figures.}
needs_javascript: {es: Active JavaScript para guardar cambios., en: Turn on JavaScript to save changes.}
unreachable:
  es: La mesa no responde. Vuelva a iniciarla con «prisonpop desk» y recargue la página.
  en: The desk does not answer. Start it again with “prisonpop desk”, and reload the page.
cannot_show: {es: No se puede mostrar esto, en: This cannot be shown}
not_found: {es: No existe o ya cambió., en: "It does not exist, or it has changed."}
reason: {es: Motivo, en: Reason}

# Refreshing
refreshing: {es: Actualizando, en: Refreshing}
stage_starting: {es: Inicio, en: Starting}
stage_reading: {es: Lectura, en: Reading}
stage_checking: {es: Verificación, en: Checking}
stage_projecting: {es: Proyección, en: Projecting}
stage_publishing: {es: Publicación, en: Publishing}
go_on_meanwhile: {es: Puede seguir trabajando., en: You can go on working.}
refresh_failed: {es: "La actualización falló, y lo publicado sigue igual:", en: "The refresh failed, and what is published is as it was:"}
refresh_finished: {es: La actualización terminó., en: The refresh has finished.}
refresh_now: {es: Actualizar ahora, en: Refresh now}
refresh_reads: {es: "También lee lo que usted copie en {inbox}", en: "It also reads what you copy into {inbox}"}

# The first page
welcome: {es: "De los informes del {agency} a una serie verificada", en: "From {agency}'s reports to a checked history"}
add_reports: {es: Agregar informes, en: Add reports}
drop_here:
  es: Suelte aquí archivos PDF, libros de Excel, un ZIP o una carpeta entera. Se guarda una copia; los suyos no cambian.
  en: Drop PDFs, workbooks, a ZIP or a whole folder here. A copy is kept, and yours are not changed.
demo_takes_none:
  es: Este es el almacén de ejemplo, y no admite archivos reales. Inicie la mesa con otra carpeta.
  en: This is the demo's warehouse, and it takes no real files. Start the desk on another folder.
choose_files: {es: Elegir archivos, en: Choose files}
choose_folder: {es: Elegir una carpeta, en: Choose a folder}
sending: {es: Enviando, en: Sending}
too_large: {es: Supera el límite de 200 MB., en: It is larger than the limit of 200 MB.}
what_next: {es: Qué sigue, en: What is next}
start_by:
  es: Agregue sus informes. Se leen y se verifican, y lo que no quede claro se le pregunta una sola vez.
  en: Add your reports. They are read and checked, and you are asked once about whatever is not clear.
questions_open:
  es: Hay 1 pregunta abierta. Las cifras en duda no se publican hasta que usted responda.|Hay {n} preguntas abiertas. Las cifras en duda no se publican hasta que usted responda.
  en: 1 question is open. Figures in doubt are not published until you answer.|{n} questions are open. Figures in doubt are not published until you answer.
answer_them: {es: Responder, en: Answer}
no_questions: {es: No hay preguntas abiertas., en: No question is open.}
no_questions_yet: {es: No hay más preguntas por ahora. La actualización puede traer otras., en: There are no more questions for now. The refresh may bring others.}
unreadable_files:
  es: 1 archivo no se pudo abrir.|{n} archivos no se pudieron abrir.
  en: 1 file could not be opened.|{n} files could not be opened.
calendar: {es: Meses por tabla, en: Months by table}
see_calendar: {es: Ver el calendario, en: See the calendar}
click_a_month: {es: Elija un mes para ver sus cifras o su pregunta., en: Choose a month to see its figures or its question.}
by_population: {es: Total nacional, en: National total}
by_region: {es: Por regional, en: By region}
by_establishment: {es: Por establecimiento, en: By establishment}
by_age: {es: Por edad, en: By age}
by_offence: {es: Por delito, en: By offence}
waiting: {es: Espera una respuesta, en: Waiting on a question}
missing: {es: Falta, en: Missing}

# Figures
reported: {es: Reportado, en: Reported}
derived: {es: Calculado, en: Derived}
reported_or_derived: {es: Reportado o calculado, en: Reported or derived}
corrected: {es: Corregido, en: Corrected}
estimated: {es: Estimado, en: Estimated}
imputed: {es: Imputado, en: Imputed}
about_reported: {es: Está impreso en la celda marcada., en: It is printed in the marked cell.}
about_derived: {es: Resulta de sumar o restar cifras impresas., en: It is a sum or a difference of printed figures.}
about_corrected: {es: Depende de una cifra que dio una persona., en: It rests on a figure that a person gave.}
about_estimated: {es: No está impreso. Se repartió a partir de un grupo más amplio., en: It is not printed. It was split from a wider group.}
about_imputed: {es: Ningún informe lo trae. Se interpoló entre los meses vecinos., en: No report has it. It was filled in from the months around it.}
click_a_figure:
  es: Elija una cifra para ver la celda de la que viene. Las estimadas y las imputadas van en cursiva.
  en: Choose a figure to see the cell that it came from. Estimated and imputed ones are in italics.
no_figures: {es: Este mes no tiene esta tabla., en: This month does not have this table.}
rests_on: {es: "Viene de esta celda|Viene de {n} celdas", en: "It comes from this cell|It comes from {n} cells"}
from_scan: {es: Reconocida en un escaneo, en: Recognized from a scan}
mended_from: {es: "Corregida; el archivo dice «{printed}»", en: "Mended; the file says “{printed}”"}
by_answer: {es: Leída según una respuesta, en: Read by an answer}
is_it_wrong: {es: ¿Está mal? Corregir esta tabla, en: Is it wrong? Mend this table}
original: {es: Original, en: The original}
sheet: {es: "Hoja «{name}»", en: "Sheet “{name}”"}
page: {es: "Página {number}", en: "Page {number}"}
enlarge: {es: Ampliar, en: Enlarge}
nothing_to_show: {es: No hay una parte del archivo que mostrar., en: There is no part of the file to show.}

# Questions
questions_order:
  es: Primero las que completan más meses. Los archivos con el mismo formato comparten una sola pregunta.
  en: Those that complete most months come first. Files of one layout share one question.
question: {es: Pregunta, en: Question}
where: {es: Dónde, en: Where}
months_heading: {es: Meses, en: Months}
unlocks: {es: Vacíos que llena, en: Gaps that it fills}
ask_labels: {es: "¿Qué significan estas etiquetas?", en: "What do these labels mean?"}
ask_offence: {es: "¿Qué delitos son estos?", en: "Which offences are these?"}
ask_whose: {es: "¿Cuenta a toda la población intramural?", en: "Does it count everyone held inside?"}
ask_month: {es: "¿De qué mes es?", en: "Which month is it of?"}
ask_placement: {es: "¿Quedó cada cifra con su etiqueta?", en: "Is each figure under its own label?"}
ask_sums: {es: "¿Por qué no cuadra esta suma?", en: "Why does this not add up?"}
ask_cells: {es: "¿Qué debería decir esta celda?", en: "What should this cell say?"}
ask_conflict: {es: "Dos tablas del archivo difieren. ¿Es esta la correcta?", en: "Two tables of the file differ. Is this the right one?"}
ask_scan: {es: "¿Se reconoció bien este escaneo?", en: "Was this scan recognized correctly?"}
ask_no_text: {es: "¿Necesita lo que hay en esta imagen?", en: "Do you need what is in this picture?"}
ask_implausible: {es: "¿Es real esta cifra tan distinta?", en: "Is this unusual figure real?"}
ask_repeated: {es: "¿Repite este informe las cifras de otro mes?", en: "Does this report repeat another month's figures?"}
ask_disagreement: {es: "Dos fuentes difieren. ¿Es esta la correcta?", en: "Two sources differ. Is this the right one?"}
ask_establishment: {es: "¿Qué establecimiento es este?", en: "Which establishment is this?"}
ask_table: {es: Revisar una tabla, en: Look over a table}
explain_labels: {es: No conocemos las etiquetas marcadas. Elija qué significa cada una., en: We do not know the marked labels. Choose what each one means.}
explain_offence:
  es: Estos nombres no coinciden con un solo artículo del Código Penal. Elija el artículo de cada uno.
  en: These names do not match just one article of the Penal Code. Choose each one's article.
explain_whose:
  es: Nada lo confirma, y su título o sus notas podrían referirse solo a una parte, o a otras personas. Acéptela o rechácela.
  en: Nothing confirms it, and its title or notes may mean only some of them, or other people. Accept it or reject it.
explain_month: {es: "El archivo no dice el mes del corte, o se contradice. La respuesta vale solo para este archivo.", en: "The file does not give the month of the count, or contradicts itself. The answer is for this file only."}
explain_placement: {es: Compare nuestra lectura con el original. Acéptela solo si coinciden., en: Compare our reading with the original. Accept it only if they agree.}
explain_sums:
  es: Un total impreso no es la suma de sus partes. Corrija la celda errada, o acepte las partes sin ese total. Vale solo para este archivo.
  en: A printed total is not the sum of its parts. Mend the wrong cell, or accept the parts without that total. It is for this file only.
explain_cells: {es: "Hay celdas sin un conteo legible. Escriba su cifra, o acepte la tabla sin ellas.", en: "Some cells have no count that can be read. Type their figures, or accept the table without them."}
explain_conflict: {es: "Si acepta esta, se deja fuera la otra. Puede ver las dos en la página del archivo.", en: "If you accept this one, the other is left out. The file's page lists both."}
explain_scan:
  es: Ningún total impreso confirma las cifras marcadas. Compárelas con la imagen, corrija las erradas y acepte la tabla.
  en: No printed total confirms the marked figures. Compare them with the picture, mend any that are wrong, and accept the table.
explain_no_text:
  es: No podemos leer esta parte. Si la necesita, consiga el archivo original o digite sus cifras en un CSV de observaciones. Si no, rechácela.
  en: We cannot read this part. If you need it, get the original file or type its figures into a CSV of observations. If not, reject it.
explain_implausible: {es: "No encaja con los demás meses, y por eso no se publicó.", en: "It does not fit the other months, so it was not published."}
explain_repeated: {es: "Suele ser una copia con el título sin cambiar. Dé su mes verdadero, o acepte o rechace las cifras.", en: "It is often a copy with its title left unchanged. Give its true month, or accept or reject the figures."}
explain_disagreement: {es: Por ahora se publica la otra fuente. Acepte esta para usarla en su lugar., en: For now the other source is published. Accept this one to use it instead.}
explain_establishment:
  es: Este nombre es nuevo, y puede ser el de un establecimiento que ya conocemos. Sus cifras ya están publicadas, por ahora como una serie aparte. Las notas del informe suelen decir qué abrió y qué cerró.
  en: This name is new, and may be that of an establishment that we already know. Its figures are already published, for now as a series of their own. The report's notes often say what opened and what closed.
explain_link: {es: "No hay preguntas sobre este nombre. Si está mal enlazado, puede corregirlo aquí.", en: "There is no question about this name. If it is linked wrongly, you can put it right here."}
same_as: {es: "Es el mismo que «{name}»", en: "It is the same as “{name}”"}
likely_match: {es: (el más probable), en: (the likeliest)}
new_establishment: {es: Es un establecimiento nuevo, en: It is a new establishment}
choose_establishment: {es: "Elija un establecimiento, o diga que es nuevo.", en: "Choose an establishment, or say that it is new."}
listed_in: {es: "En las listas: {period}.", en: "In the lists: {period}."}
size_in: {es: "En {month}: {persons} personas y {places} cupos.", en: "In {month}: {persons} people and {places} places."}
holds_for_all_months: {es: Vale para todos los meses que tengan este nombre., en: It holds for every month that has this name.}
is_it_another: {es: "¿Es este otro establecimiento?", en: "Is this another establishment?"}
explain_table: {es: "No hay preguntas sobre ella. Si ve un error, puede corregirlo aquí.", en: "There is no question about it. If you see a mistake, you can put it right here."}
same_in_files: {es: "Pasa lo mismo en {n} archivos ({period}).", en: "The same holds in {n} files ({period})."}
install_ocr: {es: "Para leer escaneos, ejecute esto en la carpeta del programa y actualice:", en: "To read scans, run this in the program's folder, and refresh:"}
title_says: {es: "Su título dice {month}.", en: "Its title says {month}."}
published_nearby: {es: Total nacional publicado en los meses cercanos, en: National total published in the months around it}
what_was_found: {es: Qué se encontró, en: What was found}

# The answer
your_answer: {es: Su respuesta, en: Your answer}
what_labels_mean: {es: Qué significa cada etiqueta, en: What each label means}
what_words_mean: {es: Qué significa cada palabra (opcional), en: What each word means (optional)}
meaning_of: {es: "Significado de {label}", en: "Meaning of {label}"}
choose: {es: Elegir…, en: Choose…}
give_month: {es: Indicar el mes, en: Give the month}
month: {es: Mes, en: Month}
year: {es: Año, en: Year}
mend_cell: {es: Corregir una celda, en: Mend a cell}
mend_how: {es: "Elíjala en la lista, o haga clic en ella en el original.", en: "Choose it from the list, or click it in the original."}
cell: {es: Celda, en: Cell}
right_value: {es: Valor correcto, en: The right value}
one_more: {es: Agregar otra, en: Add another}
other_label: {es: Cambiar el significado de otra etiqueta, en: Change what another label means}
label: {es: Etiqueta, en: Label}
verdict: {es: Qué hacer con las cifras, en: What to do with the figures}
no_verdict: {es: Leerlas de nuevo con lo indicado arriba, en: Read them again with what is given above}
accept_table: {es: "Aceptar: publicarlas como se leen", en: "Accept: publish them as they are read"}
accept_labels: {es: "Aceptar: publicarlas sin las etiquetas que quedan sin significado", en: "Accept: publish them without the labels that have no meaning"}
accept_offence: {es: "Aceptar: dejar sin artículo los delitos restantes", en: "Accept: leave the remaining offences without an article"}
accept_whose: {es: "Aceptar: cuenta a toda la población intramural", en: "Accept: it counts everyone held inside"}
accept_figures: {es: "Aceptar: son correctas, y se publican", en: "Accept: they are right, and are to be published"}
reject_table: {es: "Rechazar: no usar esta tabla", en: "Reject: do not use this table"}
reject_figures: {es: "Rechazar: están mal, y quedan fuera", en: "Reject: they are wrong, and stay out"}
holds_for: {es: La respuesta vale para, en: The answer holds for}
reach_layout: {es: "Toda tabla con este título y estos encabezados, pasada o futura", en: "Every table with this title and these headings, past or future"}
reach_everywhere: {es: "Esas tablas, y estas etiquetas en cualquier otra", en: "Those tables, and these labels in any other"}
reach_file: {es: Solo este archivo, en: This file only}
our_reading: {es: Cómo queda la lectura, en: How it is then read}
preview_read: {es: "Se lee 1 cifra ({period}).|Se leen {n} cifras ({period}).", en: "1 figure is read ({period}).|{n} figures are read ({period})."}
preview_waiting: {es: Así la tabla todavía no se publica., en: "Like this, the table is not published yet."}
preview_skipped: {es: Esta tabla no se usa., en: This table is not used.}
sums_hold: {es: "Cuadra 1 suma impresa.|Cuadran {n} sumas impresas.", en: "1 printed sum holds.|{n} printed sums hold."}
no_sums: {es: No hay totales impresos que comprobar., en: There are no printed totals to check.}
sum_fails:
  es: "{location} ({labels}) dice {printed}, y sus partes suman {added}."
  en: "{location} ({labels}) says {printed}, and its parts add up to {added}."
more_sums_fail: {es: Fallan más sumas., en: More sums fail.}
still_open: {es: "Queda abierto:", en: "Still open:"}
effect: {es: Efecto en la serie histórica, en: Effect on the history}
held_month_before: {es: Personas un mes antes, en: People a month earlier}
held_now: {es: Ahora, en: Now}
held_after: {es: Después, en: Afterwards}
figures: {es: Cifras, en: Figures}
figures_change: {es: "nuevas: {added}; cambian: {changed}; salen: {removed}", en: "{added} new, {changed} changed, {removed} removed"}
none: {es: sin dato, en: none}
no_effect: {es: No cambia ninguna cifra publicada de este archivo., en: No published figure of this file changes.}
further_months: {es: "También toca 1 mes anterior.|También toca {n} meses anteriores.", en: "It also touches 1 earlier month.|It also touches {n} earlier months."}
further_files:
  es: Se aplica también a 1 archivo más ({period}), cuyas sumas se comprueban aparte.|Se aplica también a {n} archivos más ({period}). Las sumas de cada uno se comprueban aparte.
  en: It also applies to 1 more file ({period}), whose sums are checked apart.|It also applies to {n} more files ({period}). The sums of each are checked apart.
history_objects: {es: "Los demás meses la contradicen, y se le preguntará:", en: "The rest of the history speaks against it, and you will be asked:"}
save_heading: {es: Guardar, en: Save}
reason_example: {es: "Por ejemplo: lo confirmó el {agency}", en: "For example: {agency} confirmed it"}
save: {es: Guardar respuesta, en: Save the answer}
can_be_undone: {es: Podrá deshacerla en Respuestas., en: You can undo it under Answers.}

# Files
name_contains: {es: El nombre contiene, en: The name contains}
search: {es: Buscar, en: Search}
files_count: {es: "1 archivo.|{n} archivos.", en: "1 file.|{n} files."}
open_a_file: {es: Abra uno para ver sus tablas o retirarlo., en: "Open one to see its tables, or to withdraw it."}
file: {es: Archivo, en: File}
state: {es: Estado, en: State}
arrived: {es: Llegó, en: Arrived}
status_read: {es: Leído, en: Read}
status_partial: {es: Leído en parte, en: Read in part}
status_refused: {es: Sin leer, en: Not read}
status_waiting: {es: Espera una respuesta, en: Waiting on a question}
status_withdrawn: {es: Retirado, en: Withdrawn}
status_superseded: {es: Reemplazado, en: Superseded}
its_tables: {es: Sus tablas, en: Its tables}
open_a_table: {es: Abra una para verla junto a nuestra lectura., en: Open one to see it beside our reading.}
no_title: {es: Sin título, en: No title}
table_read: {es: Leída, en: Read}
table_waiting: {es: Espera una respuesta, en: Waiting on a question}
table_skipped: {es: No se usa, en: Not used}
withdraw: {es: Retirar el archivo, en: Withdraw the file}
withdraw_how: {es: Sus cifras salen de la serie. El archivo se conserva y se puede restaurar., en: "Its figures leave the history. The file is kept, and can be restored."}
withdraw_example: {es: "Por ejemplo: era un borrador", en: "For example: it was a draft"}
restore: {es: Restaurar el archivo, en: Restore the file}
was_withdrawn: {es: "Se retiró por este motivo: {reason}", en: "It was withdrawn for this reason: {reason}"}
see_its_zip: {es: Ver el ZIP en el que vino, en: See the ZIP that it came in}

# Answers
answers_kept: {es: Se guardan en decisions.json y se aplican en cada actualización., en: "They are kept in decisions.json, and applied at each refresh."}
no_answers: {es: Todavía no hay respuestas., en: There are no answers yet.}
not_applied_yet: {es: Espera la actualización, en: Waiting for the refresh}
holds_for_tables: {es: "Se aplica a 1 tabla|Se aplica a {n} tablas", en: "Holds for 1 table|Holds for {n} tables"}
matches_nothing: {es: Ya no coincide con nada, en: No longer matches anything}
said_accept: {es: Aceptada, en: Accepted}
said_reject: {es: Rechazada, en: Rejected}
undone: {es: Deshecha, en: Undone}
undo_it: {es: Deshacer…, en: Undo…}
undo: {es: Deshacer la respuesta, en: Undo the answer}
undo_example: {es: "Por ejemplo: estaban al revés", en: "For example: they were the other way round"}

# What labels mean
sex: {es: Sexo, en: Sex}
legal_status: {es: Situación jurídica, en: Legal status}
sex_and_status: {es: Sexo y situación jurídica, en: Sex and legal status}
region: {es: Regional, en: Region}
age: {es: Edad, en: Age}
measure: {es: Qué se cuenta, en: What is counted}
offence: {es: Delito, en: Offence}
something_else: {es: Otra cosa, en: Something else}
male: {es: Hombres, en: Men}
female: {es: Mujeres, en: Women}
pretrial: {es: Sindicados, en: Pretrial}
sentenced: {es: Condenados, en: Sentenced}
unclassified: {es: En actualización, en: Status being updated}
persons: {es: Personas, en: People}
charges: {es: Delitos, en: Charges}
capacity: {es: Cupos, en: Places}
admissions: {es: Ingresos, en: Entries}
releases: {es: Salidas, en: Exits}
house_arrest: {es: Domiciliaria, en: House arrest}
electronic_monitoring: {es: Vigilancia electrónica, en: Electronic monitoring}
police_custody: {es: Estaciones de policía, en: Police custody}
remand_time: {es: Tiempo de detención, en: Time on remand}
sentence_length: {es: Pena impuesta, en: Sentence imposed}
months_band: {es: "{band} meses", en: "{band} months"}
months_span: {es: "En {count} meses", en: "Over {count} months"}
total: {es: Un total de los demás, en: A total of the others}
intramural: {es: La población intramural, en: The people held inside}
filler: {es: Palabras que no cambian nada, en: Words that change nothing}
ignore: {es: "Otro tema: no leer sus cifras", en: "Another subject: leave its figures out"}
other_offences: {es: Otros delitos, en: Other offences}
whole_country: {es: Todo el país, en: The whole country}
ages: {es: "{first} a {last} años", en: "Aged {first} to {last}"}
ages_from: {es: "{first} años o más", en: "Aged {first} or over"}
months:
  es: enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
  en: January February March April May June July August September October November December
month_of_year: {es: "{month} de {year}", en: "{month} {year}"}
