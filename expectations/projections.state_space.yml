key: [origin, month, sex, legal_status]
include: [projection]
