# Weighing figures against each other, and the checks in expectations/.

"establishment {establishment}": "establecimiento {establishment}"
"aged {band}": "de {band} años"
"offence {offence}": "delito {offence}"
"over {span} months": "en {span} meses"
"from {months_from} months": "desde {months_from} meses"
"Set aside the figures by age: no month has eleven bands to split them by.":
  "Se apartaron las cifras por edad: ningún mes tiene los once rangos para repartirlas."
"{count} months by age, from this one on, are not in core.population_by_age: no month has eleven bands to split them by.":
  "Desde este mes, core.population_by_age omite {count} {count:mes|meses} por edad: ningún mes tiene los once rangos para hacer el reparto."
"Set aside its figures by age: they do not cover both sexes from 18 up.":
  "Se apartaron sus cifras por edad: no cubren ambos sexos desde los 18 años."
"Set aside its figures by age: its bands cut across the warehouse's eleven.":
  "Se apartaron sus cifras por edad: sus rangos no encajan con los once del almacén."
"Set aside its figures by age: they are {off:.1%} off the month's totals.":
  "Se apartaron sus cifras por edad: difieren en {off:.1%} de los totales del mes."
"{file_name}, which is used": "{file_name}, que es el que se usa"
"{count} of its figures by age differ from {used}.":
  "{count} de sus cifras por edad {count:difiere|difieren} de {used}."
"they are part of figures that were set aside": "hacen parte de cifras que se apartaron"
"{group} is {value:,} by figures that take precedence":
  "el conteo de {group} es {value:,} según cifras que tienen prioridad"
"the parts add up to {subtotal:,} against a {group} count of {value:,}":
  "las partes suman {subtotal:,}, frente a un conteo de {value:,} ({group})"
"Set aside splits that miss their total: {listed}.":
  "Se apartaron desagregaciones que no dan su total: {listed}."
"Set aside its figures by offence: they do not add up to the whole country.":
  "Se apartaron sus cifras por delito: no suman el total del país."
"{count} of its figures by offence differ from {file_name}, which is used.":
  "{count} de sus cifras por delito {count:difiere|difieren} de {file_name}, que es el que se usa."
"The charges cover only: {groups}.": "Los delitos solo cubren: {groups}."
"{figure} is {value:,} and its parts {subtotal:,}":
  "la cifra de {figure} es {value:,} y sus partes suman {subtotal:,}"
" and ": " y "
"{location} already corrects the same figure": "{location} ya corrige la misma cifra"
"The correction of {figure} ({location})": "La corrección de {figure} ({location})"
"{about} matches nothing.": "{about} no coincide con nada."
"{about} matches no printed figure, so it is added.":
  "{about} no coincide con ninguna cifra impresa, así que se agrega."
"{about} is not used, as its table is not.": "{about} no se usa, porque su tabla tampoco."
"{file_name}, {location}: {figure} in {month:%Y-%m} cannot be {value:,}: {obstacle}. Mend or delete the line.":
  "{file_name}, {location}: la cifra de {figure} en {month:%Y-%m} no puede ser {value:,}: {obstacle}. Corrija o borre la línea."
"it does not add up with the other corrections of that month":
  "no cuadra con las otras correcciones de ese mes"
"no file has {subject} for that month, and one cell is not a table":
  "ningún archivo tiene {subject} de ese mes, y una celda no hace una tabla"
"the month's {subject} have no such cell. See quality.figures for those they have":
  "las {subject} de ese mes no tienen esa celda. Vea en quality.figures cuáles tienen"
"Left out its further figures: a count of {day} is not a close.":
  "Se omitieron sus cifras adicionales: un conteo del {day} no es un cierre de mes."
"{differing}, which is used.": "{differing}, que es el que se usa."
"{figure} is {value:,}, and its parts add up to {added:,}.":
  "{figure}: la cifra es {value:,}, y sus partes suman {added:,}."
"It gives {figure} as {value:,}, and another file {other_value:,}":
  "Da {value:,} para {figure}, y otro archivo da {other_value:,}"
"Figures that were not published are imputed: {tables}.":
  "Se imputan cifras que no se publicaron: {tables}."
"The month's ages are estimated from its count of {day}.":
  "Las edades del mes se estiman con su conteo del {day}."
"Set aside its {subjects}: a count of {day} is not a close.":
  "Se apartaron sus {subjects}: un conteo del {day} no es un cierre de mes."
"Set aside {listed}.": "Se apartó lo siguiente: {listed}."
"Set aside its {subjects}, but for any that other months bear out: {cause}.":
  "Se apartaron sus {subjects}, salvo las que otros meses respaldan: {cause}."
"a total of {objection}": "un total de {objection}"
"offence {offence}: {cause}": "delito {offence}: {cause}"
"{charges:,} is {count:.0f} for each person held":
  "{charges:,} equivale a {count:.0f} por cada persona recluida"
"its figures by offence: a total of {cause}": "sus cifras por delito: un total de {cause}"
"Left out establishments that this file lacks: {listed}.":
  "Se omitieron los establecimientos que faltan en este archivo: {listed}."
"the {count} that are listed are too few to be all, or miss a region":
  "los listados ({count}) son muy pocos para ser todos, o les falta una regional"
"the months around list some that this one lacks ({listed})":
  "los meses vecinos listan algunos que faltan en este ({listed})"
"Establishments are not summed for {listed}: {lacking}.":
  "No se suman los establecimientos de {listed}: {lacking}."
"These are taken to have closed: {listed}.": "Se supone que estos cerraron: {listed}."
"Pretrial and sentenced fall {unprinted:,} short of the {region} count. The rest are taken as unclassified.":
  "A sindicados y condenados les faltan {unprinted:,} para el total {region}. El resto se toma como en actualización."
"establishments ({figure})": "los establecimientos ({figure})"
"regions ({figure})": "las regionales ({figure})"
"The {about} sum to {subtotal:,}, against {value:,} in all":
  "Las cifras de {about} suman {subtotal:,}, frente a un total de {value:,}"
"{what}, and are set aside.": "{what}, y se apartan."
"Set aside the sum of the {about}: {reason}.": "Se apartó la suma de {about}: {reason}."
"Set aside its figures: the month had not closed when the file arrived.":
  "Se apartaron sus cifras: el mes no había cerrado cuando llegó el archivo."
"Set aside figures that it gives twice: {listed}.":
  "Se apartaron cifras que da dos veces: {listed}."
"{figure} as {value:,} and {other_value:,}": "{figure} como {value:,} y {other_value:,}"
"Set aside its {subjects}: they repeat those of {month}.":
  "Se apartaron sus {subjects}: repiten las de {month}."
"Its {subjects} are the same as those of {month}.": "Sus {subjects} son iguales a las de {month}."
"Set aside years that have nobody of some age, or far too many: {years}.":
  "Se apartaron años sin nadie de alguna edad, o con demasiadas personas: {years}."
"Residents for {first} to {last} come from this file, and others from a newer.":
  "Los habitantes de {first} a {last} vienen de este archivo, y los demás de uno más reciente."
"Where both cover a year, bands differ by up to {step:.1%}; projections link them.":
  "En los años que ambos cubren, los rangos difieren hasta en {step:.1%}; las proyecciones los empalman."
"They share no year, so any break between them stays.":
  "No tienen años en común, así que se conserva cualquier salto entre ellos."
"Set aside its {subjects}: they are all zero.": "Se apartaron sus {subjects}: todas son cero."
"Set aside its {subjects}: {count} is more people than the country has.":
  "Se apartaron sus {subjects}: {count} son más personas de las que tiene el país."
" in {region}": " en {region}"
"Set aside the sexes of its {subjects}: women outnumber men{where}.":
  "Se apartó la división por sexo de sus {subjects}: hay más mujeres que hombres{where}."
"Left out its {subjects}, by {cause}.": "Se omitieron sus {subjects}, por {cause}."
"{what} That is by the answer {answer}.": "{what} Así lo indica la respuesta {answer}."
"the answer {answer}": "la respuesta {answer}"
"{value:,} fits the history less well than another file's {other_value:,}":
  "{value:,} encaja peor en la serie que {other_value:,}, de otro archivo"
"{value:,} in {month:%Y-%m}": "{value:,} en {month:%Y-%m}"
"{value:,} is too far from {known}": "{value:,} se aleja demasiado de {known}"
"The {method} projection starts at {projected:,.0f}, from a count of {counted:,.0f}.":
  "La proyección {method} empieza en {projected:,.0f}, desde un conteo de {counted:,.0f}."
"There are {charges_each:.2f} charges for each person held.":
  "Hay {charges_each:.2f} delitos por persona recluida."
"Its list of offences is short, or not of everyone, so core.charges_comparable leaves the month out.":
  "Su lista de delitos es corta, o no cubre a todos, así que core.charges_comparable omite el mes."
"The count of {kind} jumps from {before:,.0f} to {held:,.0f}.":
  "El conteo de {kind} salta de {before:,.0f} a {held:,.0f}."
"The bands of {measure} add up to {in_bands:,.0f}, and {held:,.0f} such people were held.":
  "Los rangos de {measure} suman {in_bands:,.0f}, y había {held:,.0f} personas en esa situación."
"Entries less exits are {net_flow:+,.0f}, and the people held changed by {change_in_persons:+,.0f}.":
  "Los ingresos menos las salidas dan {net_flow:+,.0f}, y la población intramural cambió en {change_in_persons:+,.0f}."
"There are {people_for_each_place:.2f} people for each place.":
  "Hay {people_for_each_place:.2f} personas por cupo."
"The total jumps from {before:,.0f} in {since:%Y-%m} to {persons:,.0f}.":
  "El total salta de {before:,.0f} en {since:%Y-%m} a {persons:,.0f}."
"The share awaiting a sentence jumps from {before:.0%} to {share:.0%}.":
  "La proporción de sindicados salta de {before:.0%} a {share:.0%}."
"Women are {share_of_women:.0%} of those held.":
  "Las mujeres son el {share_of_women:.0%} de la población intramural."
"There is no national total between {since:%Y-%m} and {month:%Y-%m}.":
  "No hay total nacional entre {since:%Y-%m} y {month:%Y-%m}."
"The age bands add up to {sum_of_bands:,.0f}, and the national total is {national:,.0f}.":
  "Los rangos de edad suman {sum_of_bands:,.0f}, y el total nacional es {national:,.0f}."
"An age band's share moves by {largest_change_in_share:.1%} of its sex, as when columns slip.":
  "La participación de un rango de edad en su sexo cambia en {largest_change_in_share:.1%}, como cuando se corren las columnas."
"The establishments of {region} add up to {sum_of_establishments:,.0f}, and the region has {regional:,.0f}.":
  "Los establecimientos de {region} suman {sum_of_establishments:,.0f}, y la regional tiene {regional:,.0f}."
"Establishment {establishment} goes from {before:,.0f} people to {persons:,.0f}.":
  "El establecimiento {establishment} pasa de {before:,.0f} personas a {persons:,.0f}."
"In the column {figure}, the regions add up to {sum_of_regions:,.0f} and the nation has {national:,.0f}.":
  "En la columna de {figure}, las regionales suman {sum_of_regions:,.0f} y el país tiene {national:,.0f}."
"Only {regions} of the {expected} regions have a total, so their sum is not the country's.":
  "Solo {regions} de las {expected} regionales {regions:tiene|tienen} total, así que su suma no es la del país."
"The region {region} jumps from {before:,.0f} to {persons:,.0f}.":
  "La regional {region} salta de {before:,.0f} a {persons:,.0f}."
"Residents change by {growth:.1%} in {year:.0f}.":
  "Los habitantes cambian en {growth:.1%} en {year:.0f}."
"The {sex} count is {persons:,.0f}, and the reference has {reference:,.0f} ({source}).":
  "El conteo de {sex} es {persons:,.0f}, y la referencia tiene {reference:,.0f} ({source})."
