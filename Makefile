# `make` builds every report into reports/, and `make test` runs the tests. Each sets up .venv first.

PYTHON ?= python3
BIN := .venv/bin
INSTALLED := .venv/.installed

.PHONY: reports test lint check baseline

reports: $(INSTALLED)
	$(BIN)/eigenbook build

test: $(INSTALLED)
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

lint: $(INSTALLED)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/snakemake --lint

check: $(INSTALLED)
	$(BIN)/eigenbook check cases --baseline cases/baseline.json

baseline: $(INSTALLED)
	$(BIN)/eigenbook baseline cases --out cases/baseline.json

$(INSTALLED): pyproject.toml constraints.txt
	@$(PYTHON) -c 'import sys; sys.exit("eigenbook needs Python 3.11 or later: make PYTHON=..." if sys.version_info < (3, 11) else 0)'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --constraint constraints.txt --editable '.[test]'
	touch $@
