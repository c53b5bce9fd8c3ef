# `make fuzz` runs each tests/fuzz/NAME_fuzz.c under libFuzzer, ASan and UBSan.
# FUZZERS=NAME picks some, and FUZZ_SECONDS is the time for each.

FUZZ_CC ?= clang
FUZZ_SECONDS ?= 1200
FUZZERS ?= $(patsubst tests/fuzz/%_fuzz.c,%,$(wildcard tests/fuzz/*_fuzz.c))
FUZZ_OPTIMISE ?= -O1
FUZZ_BUILD := $(BUILD)/fuzz$(FUZZ_OPTIMISE)
FUZZ_FLAGS := $(FUZZ_OPTIMISE) -gline-tables-only \
              -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZ_OBJECTS := $(SOURCES:%.c=$(FUZZ_BUILD)/%.o)

.PHONY: fuzz fuzz-programs

$(FUZZ_BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(call step,CC) $(FUZZ_CC) $(PICI_FLAGS) $(FUZZ_FLAGS) -fsanitize=fuzzer-no-link -MD -MF $(@:.o=.d) -c -o $@ $<

$(FUZZERS:%=$(FUZZ_BUILD)/%_fuzz): $(FUZZ_BUILD)/%: $(FUZZ_BUILD)/tests/fuzz/%.o $(FUZZ_OBJECTS) \
                                   $(BUILD)/embedded.c
	$(call step,LD) $(FUZZ_CC) $(PICI_FLAGS) $(FUZZ_FLAGS) -fsanitize=fuzzer -o $@ $^

-include $(FUZZ_OBJECTS:.o=.d) $(FUZZERS:%=$(FUZZ_BUILD)/tests/fuzz/%_fuzz.d)

fuzz-programs: $(FUZZERS:%=$(FUZZ_BUILD)/%_fuzz)

fuzz: fuzz-programs
	for name in $(FUZZERS); do \
	    sh tests/fuzz/run $(FUZZ_BUILD)/$${name}_fuzz $(FUZZ_BUILD)/$$name \
	        -max_total_time=$(FUZZ_SECONDS) || exit 1; \
	done
