# Mexico's prison system, as the monthly reports of its federal prison authority print it.
# docs/systems.md explains each field.
format: 1
id: mexico
country: {en: Mexico, es: México}
agency: OADPRS
signs: [fuero común, cereso]
time_zone: America/Mexico_City
first_report: 2005-01

# The reports of 2006 to 2008 list about 450 establishments, which hold about 210,000 people.
size: {fewest_people: 130000, most_people: 300000, establishments: 450}

regions:
  aguascalientes: Aguascalientes
  baja_california: Baja California
  baja_california_sur: Baja California Sur
  campeche: Campeche
  chiapas: Chiapas
  chihuahua: Chihuahua
  coahuila: {name: Coahuila, words: [Coahuila de Zaragoza]}
  colima: Colima
  distrito_federal: {name: Distrito Federal, words: [Ciudad de México]}
  durango: Durango
  estado_de_mexico: {name: Estado de México, words: [México, Edo. de México, Edo. México]}
  guanajuato: Guanajuato
  guerrero: Guerrero
  hidalgo: Hidalgo
  jalisco: Jalisco
  michoacan: {name: Michoacán, words: [Michoacán de Ocampo]}
  morelos: Morelos
  nayarit: Nayarit
  nuevo_leon: Nuevo León
  oaxaca: Oaxaca
  puebla: Puebla
  queretaro: {name: Querétaro, words: [Querétaro de Arteaga, Querétaro Arteaga]}
  quintana_roo: Quintana Roo
  san_luis_potosi: San Luis Potosí
  sinaloa: Sinaloa
  sonora: Sonora
  tabasco: Tabasco
  tamaulipas: Tamaulipas
  tlaxcala: Tlaxcala
  veracruz: {name: Veracruz, words: [Veracruz de Ignacio de la Llave, Veracruz Llave]}
  yucatan: Yucatán
  zacatecas: Zacatecas
  # These follow the last state with no heading of their own, so their names give their region.
  federal:
    name: Centros federales
    words: [Centros Federales de Readaptación Social, Gobierno Federal]
    establishment_words: [Cefereso, Ceferepsi, Centro Federal, Islas Marías]

# Each count is printed once for state offences and once for federal ones.
parts:
  state: [fuero común]
  federal: [fuero federal]
