# Bytes to result, on the files under JSON_FILES and LUA_FILES. `make bench-flex` has pici in the
# place of both flex and Bison, and `make bench-scanner` the built-in scanner.
# `make bench-tree` goes on to a syntax tree.

.PHONY: bench-flex bench-scanner bench-tree

JSON_FILES ?= samples/json
LUA_FILES ?= samples/lua/valid.lua

bench-flex: CONTEST = pair
bench-scanner: CONTEST = built_in
bench-flex bench-scanner: $(PICI)
	@CC='$(CC)' sh tests/bench/scanner/run.sh $(PICI) $(BUILD)/$@ $(CONTEST) \
	    json '$(JSON_FILES)' lua '$(LUA_FILES)'

bench-tree: $(PICI)
	@CC='$(CC)' sh tests/bench/tree/run.sh $(PICI) $(BUILD)/$@ json '$(JSON_FILES)' lua '$(LUA_FILES)'
