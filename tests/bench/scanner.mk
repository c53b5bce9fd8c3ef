# `make bench-scanner JSON_FILES=folder LUA_FILES=folder`: the built-in scanner beside flex and re2c.

.PHONY: bench-scanner

JSON_FILES ?= samples/json
LUA_FILES ?= samples/lua/valid.lua

bench-scanner: $(PICI)
	@CC='$(CC)' sh tests/bench/scanner/run.sh $(PICI) $(BUILD)/bench-scanner \
	    json '$(JSON_FILES)' lua '$(LUA_FILES)'
