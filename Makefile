PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed

.PHONY: install demo desk refresh ui test lint lock

install: $(INSTALLED)

$(INSTALLED): pyproject.toml requirements.lock
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	touch $@

# For example: make refresh ARGS="--inbox ~/reports"
demo desk refresh ui: $(INSTALLED)
	$(BIN)/prisonpop $@ $(ARGS)

# Apart from the rest, so that only the tests of scans see the `ocr` extra.
.venv/ocr: requirements-ocr.lock | $(INSTALLED)
	rm -rf $@
	$(BIN)/python -m pip install --quiet --no-deps --no-compile --target $@ --requirement $<

test: $(INSTALLED) .venv/ocr
	$(BIN)/pytest --numprocesses auto --dist loadfile $(ARGS)

lint: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Needs uv.
lock:
	uv pip compile pyproject.toml --extra dev --extra postgres --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.lock
