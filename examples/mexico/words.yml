# What Mexico's reports add to the Spanish of prisonpop_etl/reading/vocabulary/words.yml.

topics:
  region: [entidad federativa, entidad]

# The longest that a name opens with is its type, which may change while the prison stays the same.
establishment_types: [cereso, cefereso, ceferepsi, cerereso, cecjude, cprs, c p r s, granja,
  reclusorio, reclusorio preventivo, reclusorio regional, reclusorio distrital,
  carcel, carcel distrital, carcel municipal, carcel publica, carcel regional,
  centro, centro preventivo, centro penitenciario, centro penitenciario regional, centro regional,
  centro de readaptacion social, centro de reinsercion social, centro de reclusion,
  centro de reclusion distrital, centro de ejecucion de sanciones, centro integral de justicia regional,
  centro federal de readaptacion social, establecimiento, establecimiento penitenciario distrital]

filler: [fuero, centro, internamiento, oadprs, ssp]
