# The INPEC region of each department, with other spellings after a bar. Model-labelled. A department
# with prisons in two regions is under the one that holds most of its people.
central: [Amazonas, "Bogotá|Bogotá D.C.|Bogotá DC", Boyacá, Caquetá, Casanare, Cundinamarca, Guainía,
  Guaviare, Huila, Meta, Vaupés, Vichada]
occidente: [Cauca, Nariño, Putumayo, Valle del Cauca|Valle]
norte: [Atlántico, Bolívar, Cesar, Córdoba, La Guajira|Guajira, Magdalena, Sucre,
  "San Andrés|Archipiélago de San Andrés|Archipiélago de San Andrés, Providencia y Santa Catalina|San Andrés y Providencia|San Andrés Islas"]
oriente: [Arauca, Norte de Santander, Santander]
noroeste: [Antioquia, Chocó]
viejo_caldas: [Caldas, Quindío, Risaralda, Tolima]
