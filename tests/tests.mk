# `make deps`, `test`, `deps-long`, `test-long`, `update-golden`, `lint` and `format`.
#
# Another .mk file adds to the tests with `test-programs: TARGET`. It gives lint the flags that a
# file needs with `$(BUILD)/lint/PATH.ok: LINT_FLAGS += ...`.

.PHONY: deps deps-long test test-long test-programs update-golden lint lint-format lint-code format

deps:
	@sh tests/deps quick

deps-long:
	@sh tests/deps quick long

# In `make -j deps test`, nothing may compile before the packages are there.
ifneq ($(filter deps deps-long,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

# Tests may use POSIX. The generator is standard C, but for gen/system.
$(BUILD)/tests/%.o: PICI_FLAGS += -D_XOPEN_SOURCE=700
$(BUILD)/lint/tests/%.ok: PICI_FLAGS += -D_XOPEN_SOURCE=700

CHECK_CFLAGS = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags check 2>/dev/null))
CHECK_LIBS = $(shell pkg-config --libs check 2>/dev/null || echo -lcheck -lm -pthread)
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/unit/*_test.c))
UNIT_OBJECTS := $(UNIT_TESTS:=.o) $(BUILD)/tests/unit/main.o
# Check's assertion macros use a GNU extension.
UNIT_FLAGS = $(CHECK_CFLAGS) -include tests/unit/main.h -Wno-pedantic

$(UNIT_OBJECTS): $(BUILD)/%.o: %.c $(MACHINE_STAMP)
	@mkdir -p $(@D)
	$(call step,CC) $(COMPILE) $(UNIT_FLAGS) -MD -MF $(@:.o=.d) -c -o $@ $<

$(UNIT_TESTS): %: %.o $(BUILD)/tests/unit/main.o $(LIBRARY)
	$(LINK) -o $@ $(filter %.o,$^) $(LIBRARY) $(CHECK_LIBS)

-include $(UNIT_OBJECTS:.o=.d)

test-programs: $(PICI) $(UNIT_TESTS)

# TESTS=WORD runs the tests whose path holds the word.
RUN_TESTS = BUILD='$(abspath $(BUILD))' CC='$(CC)' sh tests/run $(TESTS)

test: test-programs
	@TIER=quick $(RUN_TESTS)

test-long: test-programs
	@TIER=long $(RUN_TESTS)

update-golden: test-programs
	@UPDATE_GOLDEN=1 $(RUN_TESTS)

# Golden files are output, a release's samples never change, and files named *.in are templates
# that are no C until they are filled.
C_FILES = $(sort $(shell find $(wildcard gen runtime samples templates tests) \
                               -name '*.[ch]' ! -path 'tests/golden/*' ! -path 'tests/releases/*'))
LINT_FLAGS = $(PICI_FLAGS) $(WARNINGS) -Werror
LINT_JOBS ?= 2

lint:
	@$(MAKE) --no-print-directory -k -j$(LINT_JOBS) lint-format lint-code

lint-format:
	@clang-format --dry-run -Werror $(C_FILES)

format:
	@clang-format -i $(C_FILES)

ifneq ($(filter lint-code,$(MAKECMDGOALS)),)
LINT_STAMPS := $(patsubst %,$(BUILD)/lint/%.ok,$(filter %.c,$(C_FILES)))
lint-code: $(LINT_STAMPS)
-include $(LINT_STAMPS:.ok=.d)
endif

$(BUILD)/lint/tests/unit/%.ok: LINT_FLAGS += $(UNIT_FLAGS)

# clang-tidy also reports clang's own warnings.
$(BUILD)/lint/%.ok: % .clang-tidy
	@mkdir -p $(@D)
	@echo 'lint $<'
	@gcc $(LINT_FLAGS) -O2 -MD -MP -MF $(@:.ok=.d) -MT $@ -S -o /dev/null $<
	@clang-tidy --quiet $< -- $(LINT_FLAGS) >$(@:.ok=.log) 2>&1 || { cat $(@:.ok=.log); exit 1; }
	@touch $@
