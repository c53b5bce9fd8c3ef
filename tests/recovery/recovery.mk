# `make bench-recovery`: how well repair and panic mode mend damaged sentences, and what they cost
# on valid ones. docs/recovery.md gives the method.

.PHONY: bench-recovery

bench-recovery: $(PICI) $(BUILD)/tests/recovery/damage.o $(LIBRARY)
	@BUILD='$(abspath $(BUILD))' CC='$(CC)' sh tests/recovery/bench

# `make bench-errors`: how often rich errors name the right fix for people's mistakes.
.PHONY: bench-errors
ERROR_BENCH_TOOLS := $(BUILD)/tests/recovery/mistakes $(BUILD)/tests/recovery/stopwatch
bench-errors: $(PICI) $(ERROR_BENCH_TOOLS)
	@BUILD='$(abspath $(BUILD))' CC='$(CC)' sh tests/recovery/bench_errors

$(ERROR_BENCH_TOOLS): %: %.o $(LIBRARY)
	$(LINK) -o $@ $^
test-programs: $(ERROR_BENCH_TOOLS)

-include $(BUILD)/tests/recovery/damage.d $(BUILD)/tests/recovery/mistakes.d

# `make fuzz`, and `make fuzz-parsers` alone, fuzz a generated parser in each recovery mode.
RECOVERY_MODES := error-rules panic repair
PARSER_FUZZERS := $(RECOVERY_MODES:%=$(FUZZ_BUILD)/parser-%)
RICH_FUZZERS := $(RECOVERY_MODES:%=$(FUZZ_BUILD)/rich-%)
TEXT_FUZZERS := $(RECOVERY_MODES:%=$(FUZZ_BUILD)/rich-text-%)

$(PARSER_FUZZERS): $(FUZZ_BUILD)/parser-%: tests/recovery/ordeal.y $(PICI)
	@mkdir -p $(@D)
	sed 's@/\* RULES \(.*\) \*/@\1@' $< > $@.y
	$(PICI) -Wnone -Dparse.recovery=$* -Dparse.error=detailed -o $@.c $@.y
	$(call step,LD) $(FUZZ_CC) $(FUZZ_FLAGS) -fsanitize=fuzzer -DLIBFUZZER -o $@ $@.c

# The same with rich errors, and those again from text.
$(RICH_FUZZERS): $(FUZZ_BUILD)/rich-%: tests/recovery/ordeal.y $(PICI)
	@mkdir -p $(@D)
	sed 's@/\* RULES \(.*\) \*/@\1@' $< > $@.y
	$(PICI) -Wnone -Dparse.recovery=$* -Dparse.error=rich -o $@.c $@.y
	$(call step,LD) $(FUZZ_CC) $(FUZZ_FLAGS) -fsanitize=fuzzer -DLIBFUZZER -DYYERROR_HISTORY=100 \
	    -DYYREPAIR_STEPS=20000 -o $@ $@.c

$(TEXT_FUZZERS): $(FUZZ_BUILD)/rich-text-%: tests/recovery/script.y $(PICI)
	@mkdir -p $@.inputs && cp tests/recovery/script.txt $@.inputs
	$(PICI) -Dparse.recovery=$* -o $@.c $<
	$(call step,LD) $(FUZZ_CC) $(FUZZ_FLAGS) -fsanitize=fuzzer -DLIBFUZZER -DYYERROR_HISTORY=100 \
	    -DYYREPAIR_STEPS=20000 -DYYSCAN_JOINED=0 -o $@ $@.c

.PHONY: fuzz-parsers
fuzz: $(if $(filter file,$(origin FUZZERS)),fuzz-parsers)
fuzz-parsers: $(PARSER_FUZZERS) $(RICH_FUZZERS) $(TEXT_FUZZERS)
	for fuzzer in $^; do \
	    mkdir -p $$fuzzer.inputs && $$fuzzer -max_total_time=$(FUZZ_SECONDS) -max_len=1000 \
	        -timeout=60 -artifact_prefix=$$fuzzer- $$fuzzer.inputs || exit 1; \
	done
