# Describing a prison system, and the faults of a description.

"a folder that describes another prison system than Colombia's":
  "una carpeta que describe un sistema penitenciario distinto del de Colombia"
"--system is for --history. A warehouse knows its own system.":
  "--system se usa con --history. Un almacén ya conoce su sistema."
"{path} holds the system {held!r}, and {described_in} describes {other!r}. Name another folder with --warehouse.":
  "{path} guarda el sistema {held!r}, y {described_in} describe {other!r}. Indique otra carpeta con --warehouse."
"{name} is not a source of {country}.": "{name} no es una fuente de {country}."
"It is a workbook of DANE's, which is not a source of {country}.":
  "Es un libro del DANE, que no es una fuente de {country}."
"{country} has no source of residents.": "{country} no tiene una fuente de datos de habitantes."
"{country} has no list of offences.": "{country} no tiene una lista de delitos."
"{path} describes no prison system: it has no system.yml.":
  "{path} no describe ningún sistema penitenciario: no tiene system.yml."
"{path}, line {line}: {cause}.": "{path}, línea {line}: {cause}."
"{path}, line {line}: save the file as UTF-8.":
  "{path}, línea {line}: guarde el archivo como UTF-8."
"it is not valid YAML ({problem})": "no es YAML válido ({problem})"
"this format needs a newer release of prisonpop-etl":
  "este formato necesita una versión más reciente de prisonpop-etl"
"names with values are needed here, each as `name: value`":
  "aquí se necesitan nombres con valores, cada uno como `nombre: valor`"
"a list is needed here, such as [one, two]": "aquí se necesita una lista, como [uno, dos]"
"a text is needed here": "aquí se necesita un texto"
"{text!r} is not a whole number above zero": "{text!r} no es un número entero mayor que cero"
"{text!r} is not a number above zero": "{text!r} no es un número mayor que cero"
"{name!r} is missing": "falta {name!r}"
"{name!r} is given twice": "{name!r} aparece dos veces"
"{text!r} is not an identifier: use a to z, digits and underscores":
  "{text!r} no es un identificador: use letras de la a a la z, dígitos y guiones bajos"
"{text!r} is not a code of three or four digits, or a range such as 101-199":
  "{text!r} no es un código de tres o cuatro dígitos, ni un intervalo como 101-199"
"{text!r} is not a time zone such as America/Lima":
  "{text!r} no es una zona horaria como America/Lima"
"a name cannot have braces or bars": "un nombre no puede llevar llaves ni barras verticales"
"a system needs at least one region": "un sistema necesita al menos una región"
"another region has {text!r} too": "otra región también tiene {text!r}"
"most_people must be above fewest_people": "most_people debe ser mayor que fewest_people"
"conviction_rate must be below 1": "conviction_rate debe ser menor que 1"
"counts that are printed in parts have at least two":
  "los conteos que se imprimen por partes tienen al menos dos"
"the report and the desk have no text called {key!r}":
  "ni el informe ni la mesa de revisión tienen un texto llamado {key!r}"
"{text!r} cannot be filled in": "no se puede completar {text!r}"
