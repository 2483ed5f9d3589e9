# The exported workbook and dictionary.

"# Data dictionary": "# Diccionario de datos"
"Made by `prisonpop export --format dictionary` from the database's own descriptions.":
  "Generado con `prisonpop export --format dictionary --lang es`. Los nombres de las tablas y las columnas, y los códigos, son los mismos en ambos idiomas."
"| column | type | meaning |": "| columna | tipo | significado |"
"dictionary": "diccionario"
"sheet": "hoja"
"table": "tabla"
"about the table": "sobre la tabla"
"column": "columna"
"type": "tipo"
"about the column": "sobre la columna"
"THE FIGURES ARE SIMULATED.": "LAS CIFRAS SON SIMULADAS."
"{name} has more rows than Excel takes. Use --format parquet.":
  "{name} tiene más filas de las que admite Excel. Use --format parquet."
