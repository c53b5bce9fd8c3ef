# `make bench` and `make bench-scale`. The scripts, and docs/benchmark.md, list the variables that
# they take.

.PHONY: bench bench-scale

bench: $(PICI)
	@PICI='$(abspath $(PICI))' CC='$(CC)' sh tests/bench/compare

bench-scale: $(PICI)
	@PICI='$(abspath $(PICI))' CC='$(CC)' sh tests/bench/scale
