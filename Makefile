PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
PYTEST := $(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal
# Python compiles what it imports, which is a small part of what is installed.
INSTALL := $(BIN)/pip install --quiet --disable-pip-version-check --no-compile -c constraints.txt

# The tests start many processes, and each would compile the source again.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: demo test test-slow test-slow-short test-postgres test-postgres-short chaos chaos-short bench lint format

demo: .venv/.runs
	@$(BIN)/betweenvisits demo --port $(PORT)

test: .venv/.tests
	$(PYTEST) -m 'not slow'

# The short run leaves out each page's details, the commands, edits to programmes, and Caddy.
test-slow-short: LEFT_OUT := tests/bot/console tests/bot/cli tests/clinic/programmes tests/test_behind_caddy.py tests/test_live_check_with_serve.py
test-slow test-slow-short: .venv/.tests
	$(PYTEST) -m slow $(addprefix --ignore=,$(LEFT_OUT))

# The tests that use a store, on the larger set-up. They start their own servers.
# The short run keeps to those nearest the SQL.
test-postgres-short: FOLDERS := $(addprefix tests/clinic/,caregivers merging privacy questionnaires storage results/test_locking.py) tests/bot/api tests/workers/sync tests/test_several_processes.py tests/test_stored_data.py
test-postgres test-postgres-short: .venv/.tests
	@command -v redis-server >/dev/null || { echo "Install Redis 7 first: apt-get install redis-server"; exit 1; }
	TEST_POSTGRES=1 TEST_REDIS_SERVER=redis-server $(PYTEST) -m 'stores and not slow' $(FOLDERS)

chaos: .venv/.tests
	$(BIN)/python -m chaos

chaos-short: .venv/.tests
	$(BIN)/python -m chaos --short

bench: .venv/.tests
	$(BIN)/python -m benchmarks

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
	@echo "Installing into .venv, which takes under a minute."
	@$(INSTALL) -e .
	@touch $@

.venv/.tests: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) -e '.[postgres,test,lint]'
	@touch $@ .venv/.runs
