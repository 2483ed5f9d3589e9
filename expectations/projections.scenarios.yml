include: [projection]
