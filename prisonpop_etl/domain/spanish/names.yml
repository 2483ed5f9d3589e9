# Knowing establishments by name: the evidence, the questions and the answers.

"Its code is printed": "Su código está impreso"
"The same name": "El mismo nombre"
"A person said so": "Lo indicó una persona"
"No earlier establishment is like it": "Ningún establecimiento anterior se le parece"
"{evidence}. They later stand in one list": "{evidence}. Más tarde figuran en una misma lista"
"Beside {name!r} of {month:%Y-%m}: {clues}": "Frente a {name!r} de {month:%Y-%m}: {clues}"
"the same name": "el mismo nombre"
"the same words, but for its type or spelling": "las mismas palabras, salvo el tipo o la ortografía"
"similar words": "palabras parecidas"
"a word in common": "una palabra en común"
"other words": "otras palabras"
"another number": "otro número"
"one is for men and one for women": "uno es de hombres y otro de mujeres"
"it was in another region": "estaba en otra regional"
"the same {places:,} places": "{places:el mismo|los mismos} {places:,} {places:cupo|cupos}"
"{places:,} places against {other:,}": "{places:,} {places:cupo|cupos} frente a {other:,}"
"{persons:,} people against {other:,}": "{persons:,} {persons:persona|personas} frente a {other:,}"
"it takes the other's place in the list": "ocupa el lugar del otro en la lista"
"{name!r} may be {other}, and is kept apart from it. {evidence}.":
  "{name!r} puede ser {other}, y se mantiene aparte. {evidence}."
"Its establishments that have no known region count only towards their sum.":
  "Sus establecimientos sin regional conocida solo cuentan para la suma."
"The answer {id} ({answer}) does not hold in every month: a list has them both.":
  "La respuesta {id} ({answer}) no vale en todos los meses: una lista trae ambos."
"{name!r} is {other}": "{name!r} es {other}"
"{name!r} is a new establishment": "{name!r} es un establecimiento nuevo"
"the establishment that an uncertain name is":
  "el establecimiento al que corresponde un nombre dudoso"
"the name is a new establishment's": "el nombre es de un establecimiento nuevo"
"--same-as ESTABLISHMENT, or --new": "--same-as ESTABLECIMIENTO, o --new"
"{id} is not about the name of an establishment.": "{id} no trata del nombre de un establecimiento."
"Answer with --same-as ESTABLISHMENT or --new, and nothing else.":
  "Responda con --same-as ESTABLECIMIENTO o con --new, y nada más."
"{answer}, in all its months.": "{answer}, en todos sus meses."
"{name!r} and {identifier} stand in one list in {month:%Y-%m}, so they are two establishments.":
  "{name!r} y {identifier} figuran en una misma lista en {month:%Y-%m}, así que son dos establecimientos."
"No establishment has the identifier {identifier!r}. See core.establishment_names.":
  "Ningún establecimiento tiene el identificador {identifier!r}. Vea core.establishment_names."
