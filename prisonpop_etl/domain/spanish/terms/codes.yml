# Codes as messages name them. In tables and CSV they stay as they are.

# Who is counted, and where
total: total
national: nacional
male: hombres
female: mujeres
pretrial: sindicados
sentenced: condenados
unclassified: en actualización
male pretrial: hombres sindicados
male sentenced: hombres condenados
male unclassified: hombres en actualización
female pretrial: mujeres sindicadas
female sentenced: mujeres condenadas
female unclassified: mujeres en actualización
male_pretrial: hombres sindicados
male_sentenced: hombres condenados
female_pretrial: mujeres sindicadas
female_sentenced: mujeres condenadas
central: Central
occidente: Occidente
norte: Norte
oriente: Oriente
noroeste: Noroeste
viejo_caldas: Viejo Caldas
other: otros

# Measures
persons: personas
charges: delitos
capacity: cupos
admissions: ingresos
releases: salidas
house_arrest: domiciliaria
electronic_monitoring: vigilancia electrónica
police_custody: estaciones de policía y URI
remand_time: tiempo de detención
sentence_length: pena impuesta

# The tables of the history
population: nacional
by_region: regional
by_establishment: establecimiento
by_age: edad
by_offence: delito
national figures: cifras nacionales
figures by region: cifras por regional
figures by establishment: cifras por establecimiento
figures by age: cifras por edad
figures by offence: cifras por delito
nationally: nacionales
by region: por regional
by establishment: por establecimiento
by age: por edad
by offence: por delito

# Provenance
reported: reportado
derived: calculado
corrected: corregido
estimated: estimado
imputed: imputado

# Severity
error: error
warning: advertencia
info: nota

# What became of a file, and of a refresh
read: leído
partial: leído en parte
refused: sin leer
withdrawn: retirado
superseded: reemplazado
published: se publicó
current: ya estaba al día
failed: falló

# The causes of questions, and verdicts
labels: etiquetas
offence: delito
whose: población contada
month: mes
placement: ubicación de las cifras
sums: sumas
cells: celdas
conflict: conflicto entre tablas
scan: escaneo
no_text: sin texto legible
implausible: cifra inverosímil
repeated: cifras repetidas
disagreement: desacuerdo entre fuentes
establishment: establecimiento
accept: aceptar
reject: rechazar

# What a file may have too many of
bytes: bytes
bytes when unpacked: bytes al descomprimirlo
files: archivos
pages: páginas
