# Bytes to result, on the files under JSON_FILES and LUA_FILES. `make bench-flex` has pici in the
# place of both flex and Bison, and `make bench-scanner` the built-in scanner.

.PHONY: bench-flex bench-scanner

JSON_FILES ?= samples/json
LUA_FILES ?= samples/lua/valid.lua

bench-flex: CONTEST = pair
bench-scanner: CONTEST = built_in
bench-flex bench-scanner: $(PICI)
	@CC='$(CC)' sh tests/bench/scanner/run.sh $(PICI) $(BUILD)/$@ $(CONTEST) \
	    json '$(JSON_FILES)' lua '$(LUA_FILES)'
