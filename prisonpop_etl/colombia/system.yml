# Colombia's prison system, which is the default. docs/systems.md explains each field.
format: 1
id: colombia
country: Colombia
agency: INPEC
signs: [sisipec, eron, viejo caldas, sindicado, sindicada]
time_zone: America/Bogota
first_report: 2013-01

# 26,450 people were held in 1991, and about 124,000 in 2019. INPEC runs over 120 establishments.
size: {fewest_people: 25000, most_people: 150000, establishments: 120}

regions:
  central:
    name: Central
    words: [central bogota]
    code: 100
    establishment_codes: [101-199, 9001]  # 9001 is Facatativá
  occidente:
    name: Occidente
    words: [occidental, occid, occ, occidente cali]
    code: 200
    establishment_codes: [201-299]
  norte:
    name: Norte
    words: [norte barranquilla]
    code: 300
    establishment_codes: [301-399]
  oriente:
    name: Oriente
    words: [oriental, oriente bucaramanga]
    code: 400
    establishment_codes: [401-499]
  noroeste:
    name: Noroeste
    words: [noroccidente, noroccidental, nor oeste, noroeste medellin]
    code: 500
    establishment_codes: [501-599]
  viejo_caldas:
    name: Viejo Caldas
    words: [viejocaldas, v caldas, vjo caldas, vj caldas, viejo caldas pereira]
    code: 600
    establishment_codes: [601-699]

# No address here has been tried live. A warehouse's settings.toml overrides them.
sources:
  inpec:
    - https://www.inpec.gov.co/estadisticas/estadisticas
    - https://www.inpec.gov.co/estadisticas/informes-y-boletines
  open-data: https://www.datos.gov.co
  dane: https://www.dane.gov.co/files/censo2018/proyecciones-de-poblacion/

# For 2013 to 2019, from the figures and sources in docs/scenarios.md.
default_rates: {months_on_remand: 18, conviction_rate: 0.6, months_served: 26, months_held: 30}
