PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/installed
INSTALLED_TOOLS := .venv/installed-tools
PYTEST := $(BIN)/pytest --dist loadfile

.PHONY: install demo desk refresh ui test test-all lint lock

install: $(INSTALLED)

$(INSTALLED): pyproject.toml requirements.lock
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --requirement requirements.lock
	$(BIN)/python -m pip install --quiet --no-deps --editable .
	touch $@

$(INSTALLED_TOOLS): requirements-dev.lock $(INSTALLED)
	$(BIN)/python -m pip install --quiet --requirement requirements-dev.lock
	touch $@

# For example: make refresh ARGS="--inbox ~/reports"
demo desk refresh ui: $(INSTALLED)
	$(BIN)/prisonpop $@ $(ARGS)

# Apart from the rest, so that only the tests of scans see the `ocr` extra.
.venv/ocr: requirements-ocr.lock | $(INSTALLED)
	rm -rf $@
	$(BIN)/python -m pip install --quiet --no-deps --no-compile --target $@ --requirement $<

# The quick suite. It builds the demo, and so runs the whole pipeline.
test: $(INSTALLED_TOOLS)
	$(PYTEST) --numprocesses auto -m "not slow" $(ARGS)

# The quick suite, and then the rest. Some of those mostly wait, so they get a process more.
test-all: test .venv/ocr
	$(PYTEST) --numprocesses $$(($$(getconf _NPROCESSORS_ONLN) + 1)) -m slow $(ARGS)

lint: $(INSTALLED_TOOLS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Needs uv. The second file has the same versions as the first, less what only the tests need.
LOCK := uv pip compile pyproject.toml --universal --python-version 3.11 --no-header --no-annotate --quiet
lock:
	$(LOCK) --extra dev --extra postgres --output-file requirements-dev.lock
	$(LOCK) --constraint requirements-dev.lock --output-file requirements.lock
