# What the words of titles, headings and labels mean. Case, accents and punctuation do not matter,
# and plurals are implied. The longest phrase wins.
# A system's words.yml and a warehouse's own vocabulary/words.yml, in this same form, add to it.
# Regions have their words in the system's system.yml.

sex:
  male: [hombre, hom, homb, h, masculino, masculina, masc, varon]
  female: [mujer, muj, f, femenino, femenina, fem]
  # A lone M is whichever the table's other letter leaves: H and M, or M and F.

legal_status:
  pretrial: [sindicado, sindicada, sind, sindic, sin, imputado, imputada, imp, procesado, procesada,
    detencion preventiva, prision preventiva, detenido preventivamente, preventivo, sin condena,
    no condenado, no condenada, sin sentencia, acusado, acusada, medida de aseguramiento]
  sentenced: [condenado, condenada, cond, conden, sentenciado, sentenciada, penado, penada,
    con condena, con sentencia, sancionado, sancionada, pena privativa de la libertad]
  unclassified: [en actualizacion, actualizacion, actualiza, actualiz, actual, act, en act,
    por actualizar, sin definir, por definir, sin clasificar, sin situacion juridica,
    en proceso de actualizacion, pendiente de actualizacion, sin registro]

measure:
  persons: [poblacion, pob, pobl, poblac, ppl, interno, interna, recluso, reclusa, persona, preso,
    presa, privado de la libertad, privada de la libertad, privado de libertad, privada de libertad,
    poblacion carcelaria, poblacion penitenciaria, recluido, recluida, parte, ocupante, poblacion actual, ppl actual, interno actual]
  capacity: [capacidad, capac, cap, cupo, plaza, capacidad actual, cupo actual]
  charges: [total delito, total de delito, numero de delito, no de delito, cantidad de delito]

population:
  intramural: [intramural, intramuro, intra, en establecimiento,
    en los establecimientos, en centro de reclusion, en establecimiento de reclusion, en centro carcelario, en carcel,
    intra mural, intra muro]
  other: [domiciliaria, domiciliario, domic, domicil, dom, domicilio, casa por carcel, residencia,
    detencion domiciliaria, prision domiciliaria, vigilancia electronica, vigilancia, vig elec,
    vig electronica, vig, control electronico, monitoreo electronico, brazalete, brazalete electronico, manilla,
    dispositivo electronico, extramural, extramuro,
    estacion de policia, estaciones de policia, detencion transitoria, libertad condicional]
  all: [a cargo, todas las modalidades]

flags:
  total: [total, tot, subtotal, sub total, suma, sumatoria, gran total, total general, todo, toda,
    ambos, ambos sexos, nacional, total pais, todas las edades, consolidado]
  # Columns that follow from the counts.
  computed: [sobrepoblacion, sobrepob, sobrepobl, sobre poblacion, sobrecupo, hacinamiento, hacin, hac,
    deficit, ocupacion, exceso, cupo disponible, cupo libre, superavit, densidad, pasan, vienen, van, suma y sigue]
  # Figures that are not a count at a month's close.
  relative: ["%", relativo, relativa, porcentaje, porcentual, porc, pct, participacion, part, partic, proporcion, indice de, tasa,
    variacion, var, diferencia, dif, cambio, crecimiento, incremento, promedio, prom, media, razon,
    acumulado, por cada, maximo, minimo, peso]
  earlier: [mes anterior, mes pasado, ano anterior, ano pasado, vigencia anterior, vigencia pasada,
    periodo anterior]
  not_observed: [proyeccion, proyectada, proyectado, estimada, estimado, estimacion, pronostico]
  scaled: [en mil, miles de, en millon, en centena, cada mil, cada cien, cada diez mil]
  # Some of the people held, or something else altogether.
  other_subject: [sistema penal acusatorio, sistema acusatorio, extranjero, extranjera, nacionalidad, pais de origen,
    nivel academico, nivel educativo, escolaridad, iletrado, primaria, secundaria, bachiller,
    reincidente, reincidencia, enfoque diferencial, inimputable, indigena, afrodescendiente, etnia,
    etnico, lgbti, lgbtiq, lgtbi, discapacidad, gestante, lactante, madre, adulto mayor,
    adultos mayores, tercera edad, adolescente, nino, anos de pena, tiempo de pena, pena impuesta, rango de pena, tiempo de reclusion,
    anos de condena, tiempo de condena,
    tiempo de detencion, meses de detencion, estado civil, estrato, religion, trabajo, trabajador,
    trabajadora, estudio, ensenanza, ocupado, ocupada, redencion, tratamiento, salud,
    afiliacion, afiliado, traslado, trasladado, ingreso, egreso, alta del mes, altas, baja, salida, libertad concedida,
    libertad otorgada, boleta de libertad, captura, capturado,
    liberado, fuga, fallecido, defuncion, muerte, visita, visitante, permiso, beneficio, subrogado,
    extradicion, funcionario, guardia, guardian, cuerpo de custodia, personal, presupuesto,
    costo, meta, grafica, grafico, figura,
    mayor indice de hacinamiento, mayor hacinamiento, menor hacinamiento, mayor sobrepoblacion, mayor poblacion, mas poblado,
    mas hacinado, numero de establecimiento, no de establecimiento, cantidad de establecimiento]
  simulated: [cifra simulada, cifras simuladas, datos simulados, simulated]

# What words mean instead in a table of flows, durations or other custody.
further:
  admissions: [ingreso, altas, altas del mes, entrada, ingresado, ingresada, ingresaron, nuevo ingreso, nuevos ingresos,
    admision]
  releases: [salida, egreso, bajas, egresado, egresada, egresaron, salieron]
  house_arrest: [domiciliaria, domiciliario, domic, domicil, dom, domicilio, casa por carcel]
  electronic_monitoring: [vigilancia electronica, vigilancia, vig elec, vig electronica, vig,
    control electronico, monitoreo electronico, brazalete, brazalete electronico, dispositivo electronico,
    control y vigilancia electronica, seguridad electronica, mecanismo electronico]
  police_custody: [estacion de policia, estaciones de policia, detencion transitoria,
    centro transitorio, centros transitorios,
    custodia policial, custodia de la policia, centro de detencion transitoria]
  remand_time: [meses de detencion, tiempo de detencion, meses en detencion, tiempo en detencion,
    meses de reclusion, tiempo de reclusion, tiempo en reclusion, meses detenido, tiempo de permanencia,
    meses de permanencia, permanencia, tiempo de privacion de la libertad, meses de privacion de la libertad,
    duracion de la detencion, anos de detencion, tiempo transcurrido, meses transcurridos]
  sentence_length: [anos de pena, anos de condena, anos de prision, anos de sentencia, meses de condena,
    meses de pena, tiempo de condena, tiempo de pena, pena impuesta, condena impuesta, rango de pena,
    rango de condena, duracion de la pena, duracion de la condena, monto de la pena, monto de la condena,
    quantum de la pena, quantum punitivo, cuantia de la pena]
  pretrial: [detencion]
  sentenced: [prision]
  filler: [saldo, mas, menos, centro, dispositivo, mecanismo, policia, estacion]
  title_filler: [movimiento, flujo, motivo, causa, causal, rotacion, novedad, impuesta, duracion, sustitutiva,
    sustitutivo, alternativa, neto, alta, baja, fuera, bajo, entran, salen, ingresan, conciliacion, antiguedad,
    pena, condena, preventiva, espera, llevan, extramural, pregunta, punto]

# What a heading says that the labels under it are.
topics:
  code: [codigo, cod, id]
  establishment: [establecimiento, estab, establec, centro de reclusion, centros de reclusion,
    centro carcelario, centro penitenciario, carcel, penal, nombre, denominacion]
  region: [regional, region, reg, r, direccion regional]
  sex: [sexo, genero]
  legal_status: [situacion juridica, sit juridica, situacion, condicion juridica, estado juridico,
    situacion legal, calidad juridica]
  age: [edad, etario, etaria, etareo, etarea]
  offence: [delito, modalidad delictiva, modalidades delictivas, perfil delictivo, conducta punible,
    conducta, tipo penal, delictivo, delictiva]
  article: [articulo, art]
  year: [ano, anno, anio, vigencia]
  month: [mes, periodo, fecha, corte]
  aside: [dia, municipio, ciudad, departamento, depto, nota, observacion, fuente, item, puesto,
    posicion, ranking, generacion, latitud, longitud, direccion, telefono, fecha actualizacion,
    fecha de actualizacion, fecha de elaboracion, fecha de carga, fecha de publicacion, fecha de reporte]

# The first word of an establishment's name.
establishment_types: [complejo, colonia, penitenciaria]

# How a line of a letterhead, a footer or a form starts. Its other words are about no table.
letterhead: [instituto, ministerio, republica, gobierno, secretaria, oficina,
  subdireccion, direccion general, direccion de, grupo, division, coordinacion, sistema, calle,
  carrera, pbx, www, copia, documento, version, codigo, formato, usuario, hora, pagina, fuente,
  impreso, generado, elaborado, elaboro, publicado, fecha de,
  inicio, atentamente, aprobo, reviso, proyecto, actualizado, volver, ir a, regresar, cifras simuladas, datos simulados]

# Words that change nothing.
filler: [a, al, ante, con, de, del, e, el, en, entre, la, las, lo, los, o, para, por, que, se, segun, su,
  u, un, una, y, as, no, n, nro, num, numero, cantidad, cant, valor, cifra, dato, conteo, recuento,
  frecuencia, absoluto, absoluta, abs, real, instalada, efectiva, habilitada, operativa, autorizada,
  asignada, general, rango, grupo, intervalo, tipo, clase, categoria, concepto, descripcion, detalle,
  indicador, variable, medida, modalidad, ubicacion, lugar, estado, condicion, reclusion, carcelaria,
  carcelario, penitenciaria, penitenciario, detencion, prision, control, detenida, albergada, existente,
  registrada, reportada, adulta, adulto, situacion a, situacion al, web,
  instituto, ministerio, justicia, derecho, republica, oficina, asesora, planeacion, estadistica,
  informe, boletin, reporte, tablero, tabla, cuadro, anexo, hoja, sheet, serie, historica, mensual,
  anual, numerico, comportamiento, evolucion, distribucion, composicion, resumen, comparativo,
  comparacion, clasificacion, clasificada, discriminada, desagregada, distribuida, cierre, fin, final,
  ultimo, ultimo dia, cada, orden nacional, nivel nacional, pais, sistema, imputada a la,
  imputada a los, imputado a la, imputado a los, adscrito, mes actual, registro, caso,
  codigo penal, etiqueta de fila, etiqueta de columna, suma de, cuenta de, impreso, generado,
  elaborado, actualizado, continuacion, cont, oficial, provisional, preliminar, definitivo, cumplido,
  vigente]

# Words that change nothing in a title, and are not trusted in a label.
title_filler: [frente, durante, desde, hasta, hacia, sobre, respecto, relacion, versus, vs, comparada,
  anterior, pasado, previo, precedente, mismo, misma, presente, corriente, corrido, transcurso, reciente,
  ultima, este, esta, son, hay, como, cual, cuanto, cuanta, donde, quien, nuestro, nuestra,
  primer semestre, segundo semestre, primer trimestre, segundo trimestre, tercer trimestre,
  cuarto trimestre, semestre, trimestre, trimestral, semestral, bimestre, decada, quinquenio, quinquenal,
  interanual, intermensual, diario, diaria, dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez,
  once, doce, trece, catorce, quince, veinte, treinta, veinticuatro, iii, ordenada, agrupada, desglosada,
  desglose, detallada, listado, lista, alfabetico, ficha, censo, balance, panorama, perfil, estructura,
  caracterizacion, caracteristica, piramide, ciclo de vida, ciclo vital, tendencia, dinamica, trayectoria,
  seguimiento, sintesis, resultado, informacion, clave, basica, oferta, demanda, territorial, geografica,
  demografica, sociodemografica, poblacional, juridica, procesal, legal, bien juridico, tutelado,
  impresion, fuente oficial, version, revisada, corregida, infraestructura, capitulo, seccion, parte i,
  titulo, apendice, aspecto, generalidad, introduccion, presentacion, contexto, analisis, diagnostico,
  descriptivo, contenido, indice, portada, base, matriz, consulta, exportacion, export, report, table,
  page, data, plantilla, libro, vista, dinamico, global, completo, completa, entero, conjunto, unidad,
  territorio, territorio nacional, ambito, nivel, administrada, atendida, alojada, alojamiento, ubicada,
  contada, censada, identificada, correspondiente, referencia, publicacion, edicion, entrega, ejecutivo,
  gestion, institucional, tiempo, lapso, dia a dia, hoy, mapa, radiografia, vistazo, mirada, continua,
  custodia, sujeta, revision, ajuste, cambio posterior, modificada, muestra, presenta, tomada, calculo,
  propia, propio, elaboracion, caracter, simulada, siguiente, nota, fuente, ver, vease, aplicativo, tecnico, modulo, estado alta, activo, resultados principales, indicadores principales, anuario,
  respuesta, peticion, solicitud,  principales indicadores, principales cifras, principales resultados, simple, absolutos, etapa, cruce, cruzada]

# Words that pick out the first few. They change nothing in the title of a table of offences.
ranking: [principal, mayor, mas, top, frecuente, comun, recurrente, representativo, incidencia, primero,
  primera]
