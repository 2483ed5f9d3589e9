key: [month, establishment]
include: [counts, provenance]
