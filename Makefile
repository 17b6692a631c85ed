PYTHON ?= python3
BIN := .venv/bin
PAGES := src/shipsurvey/templates/pages
STYLES := $(wildcard src/shipsurvey/web/static/*.css)
FORMAT_STYLE := $(BIN)/css-beautify --indent-size=2 --end-with-newline --space-around-combinator

.PHONY: install demo test test-postgresql-15 simulate spoil mutate lint format wheel

install: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "shipsurvey needs Python 3.11 or later")'
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[dev]'
	touch $@

demo: install
	$(BIN)/shipsurvey demo

test: install
	$(BIN)/python -m pytest --numprocesses auto --dist worksteal

# The database tests again, against Debian's server.
test-postgresql-15: install
	SHIPSURVEY_TEST_PROGRAMS=/usr/lib/postgresql/15/bin $(BIN)/python -m pytest --numprocesses auto -m 'database and not browser'

simulate: install
	$(BIN)/python -m pytest tests/simulation tests/safety tests/ledgers/layouts --long -s

spoil: install
	$(BIN)/python -m pytest --numprocesses auto --dist worksteal tests/calculations/spoiling --long

# ONLY=domain/owed.py names the files to mutate in full, and ONLY='--sample 60 calculations/shared' those to sample.
mutate: install
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable '.[mutation]'
	$(BIN)/python -m mutation $(ONLY)

lint: install
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/djlint --check $(PAGES)
	for style in $(STYLES); do $(FORMAT_STYLE) $$style | diff --unified $$style - || exit 1; done
	$(BIN)/mypy
	$(BIN)/lint-imports

format: install
	$(BIN)/ruff format .
	$(BIN)/djlint --reformat --warn --quiet $(PAGES)
	$(FORMAT_STYLE) --replace $(STYLES)

wheel: install
	$(BIN)/python -m build --wheel --outdir dist
