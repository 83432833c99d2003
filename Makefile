PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin

.PHONY: demo test test-postgres lint format

demo: .venv/.runs
	@$(BIN)/betweenvisits demo --port $(PORT)

test: .venv/.tests
	$(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal

# The same suite on the larger set-up. It starts its own servers, and needs redis-server installed.
test-postgres: .venv/.tests
	@command -v redis-server >/dev/null || { echo "Install Redis 7 first: apt-get install redis-server"; exit 1; }
	TEST_POSTGRES=1 TEST_REDIS_SERVER=redis-server $(MAKE) test

lint: .venv/.tests
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

format: .venv/.tests
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed. Try: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/.runs: pyproject.toml constraints.txt | $(BIN)/pip
	@echo "Installing into .venv, which takes about a minute."
	@$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e .
	@touch $@

.venv/.tests: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e '.[postgres,test,lint]'
	@touch $@ .venv/.runs
