key: [file_name, month]
include: [projection]
