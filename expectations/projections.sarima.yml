include: [projection, start]
