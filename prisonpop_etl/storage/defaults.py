"""What the command line and the settings choose among. Free of imports, so `--help` is quick."""

DEFAULT_HORIZON = 36
LONGEST_HORIZON = 600
SOURCE_NAMES = ("inpec", "open-data", "dane")
