# `make bench`, `bench-scale` and `bench-profile`. The scripts, and docs/benchmark.md, list what
# variables they take.

.PHONY: bench bench-scale bench-profile

bench: $(PICI)
	@PICI='$(abspath $(PICI))' CC='$(CC)' sh tests/bench/compare

bench-scale: $(PICI)
	@PICI='$(abspath $(PICI))' CC='$(CC)' sh tests/bench/scale

bench-profile: $(PICI)
	@PICI='$(abspath $(PICI))' CC='$(CC)' sh tests/bench/profile
