.PHONY: bench build confirm fuzz tools test test-z3-lib lint linters

PYTHON_FILES = $(shell git ls-files '*.py'; git grep -l '^.!/usr/bin/env python3' -- ':!*.py' ':!*.md')

# Links the `z3-lib` feature to the library in the Z3 wheel, and not to one that pkg-config finds.
Z3_WHEEL = $(shell .venv/bin/python -c 'import z3; print(z3.__path__[0])')
WITH_Z3 = Z3_NO_PKG_CONFIG=1 Z3_LIBRARY_PATH_OVERRIDE="$(Z3_WHEEL)/lib" LD_LIBRARY_PATH="$(Z3_WHEEL)/lib"

build:
	cargo build --release

tools:
	@scripts/install-tools

test: tools
	cargo test --locked

test-z3-lib: tools
	$(WITH_Z3) CARGO_PROFILE_TEST_OPT_LEVEL=0 cargo test --locked --features z3-lib --lib z3_lib

# For another size or seed: make bench BENCH='--size 2000 --seed 7'
bench: tools build
	python3 benches/against_coq.py $(BENCH)
	python3 benches/scaling.py
	python3 benches/graded.py
	cargo bench --bench editor

# Coq's opinion on over 5,000 generated declarations, and what export costs.
confirm: tools build
	CCIC_EXPORT_SEEDS=3500 cargo test --locked --release --test suite export::generated -- --nocapture
	python3 benches/export.py

linters:
	@scripts/install-tools scripts/linters.txt

lint: linters
	test "$$(git ls-files '*Cargo.toml')" = Cargo.toml
	cargo fmt --check
	cargo check --locked
	$(WITH_Z3) cargo clippy --locked --all-targets --all-features -- -D warnings
	.venv/bin/ruff check $(PYTHON_FILES)
	.venv/bin/ruff format --check $(PYTHON_FILES)
	.venv/bin/mypy --scripts-are-modules $(PYTHON_FILES)

FUZZ_SECONDS = 600
FUZZ_TARGETS = source alethe lfsc z3

# `cargo install --git` fails if the repository holds a second package with binaries.
fuzz/Cargo.toml: fuzz/manifest.toml
	cp $< $@

# The crate has no `unsafe`, so a finding is a panic, a hang or too much memory: no sanitizer needed.
fuzz: tools fuzz/Cargo.toml
	cargo fuzz --version || cargo install cargo-fuzz --locked
	for target in $(FUZZ_TARGETS); do \
	    cargo fuzz run --sanitizer none --codegen-units 16 $$target -- -max_total_time=$(FUZZ_SECONDS) -timeout=10 || exit; \
	done
