# Texts of the report and the desk that Mexico words in its own way.
region: {es: Entidad, en: State}
regions: {es: Entidades, en: States}
region_named: {es: "{name}", en: "{name}"}
by_region: {es: Por entidad, en: By state}
covered_by_region: {es: Entidad, en: State}
regions_title: {es: Sobrepoblación por entidad, en: Overcrowding by state}
regions_table: {es: Personas y cupos por entidad, en: People and places by state}
regions_lead:
  es: Elija una entidad para ver su historia, su proyección y sus establecimientos.
  en: Choose a state to see its history, its projection and its establishments.
region_method:
  es: La entidad se proyecta con su propia historia, y se ajusta para que todas sumen el total nacional.
  en: The state is projected from its own history, then adjusted so that they all add up to the national total.
search: {es: Buscar establecimiento o entidad, en: Find an establishment or a state}
filter_establishments: {es: Filtrar por nombre o entidad, en: Filter by name or state}
pretrial: {es: Procesados, en: Pretrial}
sentenced: {es: Sentenciados, en: Sentenced}
