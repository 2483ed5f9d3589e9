key: [month, establishment]
include: [projection]
