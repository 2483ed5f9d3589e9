# Texts of the report and the desk that Mexico words in its own way.
region: {es: Entidad, en: State}
regions: {es: Entidades, en: States}
region_named: {es: "{name}", en: "{name}"}
by_region: {es: Por entidad, en: By state}
covered_by_region: {es: Entidad, en: State}
regions_title: {es: Sobrepoblación por entidad, en: Overcrowding by state}
regions_table: {es: Personas y cupos por entidad, en: People and places by state}
pretrial: {es: Procesados, en: Pretrial}
sentenced: {es: Sentenciados, en: Sentenced}
