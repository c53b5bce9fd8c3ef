# `make demo` needs only a C compiler. `make samples` builds every sample into build/samples/,
# the one with flex too where flex is installed.

.PHONY: demo samples

SAMPLE_DIR := $(BUILD)/samples
SAMPLE_COMPILE = $(CC) $(CPPFLAGS) $(CFLAGS)
SINGLE_FILE_SAMPLES := $(addprefix $(SAMPLE_DIR)/,calculator csx json lua)
LARGE_SAMPLES := $(SAMPLE_DIR)/python
FLEX ?= flex

demo: $(PICI)
	@mkdir -p $(SAMPLE_DIR)/demo
	$(PICI) -o $(SAMPLE_DIR)/demo/csx.c samples/csx/csx.y
	$(CC) -o $(SAMPLE_DIR)/demo/csx $(SAMPLE_DIR)/demo/csx.c
	$(SAMPLE_DIR)/demo/csx samples/csx/input.csx

samples: $(SINGLE_FILE_SAMPLES) $(LARGE_SAMPLES) $(SAMPLE_DIR)/freestanding
ifneq ($(shell command -v $(FLEX)),)
samples: $(SAMPLE_DIR)/flex
endif

vpath %.y samples/calculator samples/csx samples/flex samples/freestanding samples/json samples/lua \
    samples/python

$(SAMPLE_DIR)/%.tab.c $(SAMPLE_DIR)/%.tab.h: %.y $(PICI)
	@mkdir -p $(@D)
	$(PICI) -d -o $(SAMPLE_DIR)/$*.tab.c $<

$(SINGLE_FILE_SAMPLES): %: %.tab.c
	$(SAMPLE_COMPILE) $(LDFLAGS) -o $@ $<

$(SAMPLE_DIR)/python: samples/python/outline.c $(SAMPLE_DIR)/python.tab.c
	$(SAMPLE_COMPILE) -I$(SAMPLE_DIR) $(LDFLAGS) -o $@ $^

$(SAMPLE_DIR)/settings.lex.c: samples/flex/settings.l
	@mkdir -p $(@D)
	$(FLEX) --header-file=$(@:.c=.h) -o $@ $<

$(SAMPLE_DIR)/flex: $(SAMPLE_DIR)/settings.tab.c $(SAMPLE_DIR)/settings.lex.c
	$(SAMPLE_COMPILE) $(LDFLAGS) -o $@ $^

$(SAMPLE_DIR)/commands.o: $(SAMPLE_DIR)/commands.tab.c samples/freestanding/board.h
	$(SAMPLE_COMPILE) -ffreestanding -fno-stack-protector -Isamples/freestanding -c -o $@ $<

$(SAMPLE_DIR)/freestanding: samples/freestanding/board.c $(SAMPLE_DIR)/commands.o
	$(SAMPLE_COMPILE) -I$(SAMPLE_DIR) $(LDFLAGS) -o $@ $^

$(BUILD)/lint/samples/freestanding/board.c.ok: $(SAMPLE_DIR)/commands.tab.h
$(BUILD)/lint/samples/freestanding/board.c.ok: LINT_FLAGS += -isystem $(SAMPLE_DIR)
$(BUILD)/lint/samples/python/outline.c.ok: $(SAMPLE_DIR)/python.tab.h
$(BUILD)/lint/samples/python/outline.c.ok: LINT_FLAGS += -isystem $(SAMPLE_DIR)
