PYTHON ?= python3
BIN := .venv/bin
SQL := models macros tests/dbt
# The report's JavaScript. Only `lint` and `format` need Node.
BIOME := npx --yes @biomejs/biome@2.6.11

.PHONY: demo test lint format

demo: .venv/installed
	$(BIN)/findep build

test: .venv/tools-installed
	$(BIN)/pytest --numprocesses 2 --dist worksteal

lint: .venv/tools-installed
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/sqlfmt --check $(SQL)
	$(BIOME) check --error-on-warnings

format: .venv/tools-installed
	$(BIN)/ruff format
	$(BIN)/sqlfmt $(SQL)
	$(BIOME) check --write --linter-enabled=false

.venv/installed: pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	touch $@

# DuckDB 1.0 goes in a folder of its own, for the test that older clients can open a warehouse.
.venv/tools-installed: .venv/installed
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[dev]'
	$(BIN)/pip install --quiet --upgrade --no-warn-conflicts --only-binary :all: \
		--target .venv/duckdb-1 duckdb==1.0.0 \
		|| echo "DuckDB 1.0 has no wheel for this Python, so its test will be skipped."
	touch $@
