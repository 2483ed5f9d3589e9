# Questions and answers.

"It is larger than the limit of {size} MB.": "Supera el límite de {size} MB."
"This is the demo's warehouse, and real files must not mix with it.":
  "Este es el almacén de ejemplo, y no admite archivos reales."
"The file has no name.": "El archivo no tiene nombre."
"0 open questions.": "0 preguntas abiertas."
"1 open question: see `prisonpop desk` or `prisonpop review`.":
  "1 pregunta abierta: vea `prisonpop desk` o `prisonpop review`."
"{count} open questions: see `prisonpop desk` or `prisonpop review`.":
  "{count} preguntas abiertas: vea `prisonpop desk` o `prisonpop review`."
"month {month:%Y-%m}": "mes de {month:%Y-%m}"
"{wanted}: no open question has this identifier. See `prisonpop review`.":
  "{wanted}: ninguna pregunta abierta tiene este identificador. Vea `prisonpop review`."
"{checksum}: {count} files have a checksum that starts so.":
  "{checksum}: hay {count} archivos cuya suma de verificación empieza así."
"This warehouse is of an earlier release. Run `prisonpop refresh` first.":
  "Este almacén es de una versión anterior. Ejecute primero `prisonpop refresh`."
"{name} has no table {table_number}.": "{name} no tiene una tabla {table_number}."
"There is no reading to accept: {cause}.": "No hay una lectura que aceptar: {cause}."
"Give an answer: accept or reject it, or give a month, a label or a cell.":
  "Dé una respuesta: acepte o rechace, o indique un mes, una etiqueta o una celda."
"The reason is empty. Say why, for whoever meets this later.":
  "El motivo está vacío. Explique por qué, para quien lo vea después."
"A table that is rejected needs no month, label or cell.":
  "Una tabla que se rechaza no necesita mes, etiqueta ni celda."
"{name} has no table here that can be taught or mended.":
  "{name} no tiene aquí una tabla que se pueda explicar o corregir."
"{month:%Y-%m} has not begun.": "El mes de {month:%Y-%m} no ha empezado."
"{month:%Y-%m} is before {first_year}, so it must be a slip.":
  "El mes de {month:%Y-%m} es anterior a {first_year}, así que debe de ser un error."
"{text!r} is not in the table. It has {known}.":
  "{text!r} no está en la tabla, que tiene {known}."
"{text!r}: the Penal Code's list has no article {offence}.":
  "{text!r}: la lista del Código Penal no tiene el artículo {offence}."
"{location!r} is not a cell of the table. It has {example}.":
  "{location!r} no es una celda de la tabla, que tiene {example}."
"{place}: {value!r} is not a whole number.": "{place}: {value!r} no es un número entero."
"No archived file has this checksum.": "Ningún archivo guardado tiene esta suma de verificación."
"{name} has no pages to show. {message}": "{name} no tiene páginas que mostrar. {message}"
"The answer {id} ({answer}) matches nothing in the files in use.":
  "La respuesta {id} ({answer}) no coincide con nada en los archivos en uso."
"{wanted}: no answer that stands has this identifier, or is to this question.":
  "{wanted}: ninguna respuesta vigente tiene este identificador, ni es de esta pregunta."
