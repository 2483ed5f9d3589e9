key: [method, month]
include: [projection]
