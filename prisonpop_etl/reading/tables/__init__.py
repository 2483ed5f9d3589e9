"""The one interpreter: works out what each cell of a grid counts, and checks it."""
