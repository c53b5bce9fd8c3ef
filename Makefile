# `make` builds build/pici. docs/development.md lists the other targets.

CFLAGS ?= -O2 -g
BUILD ?= build
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -pedantic
PICI_FLAGS := -std=c11 -D_XOPEN_SOURCE=700 -Igen
COMPILE = $(CC) $(PICI_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

SOURCES := $(sort $(filter-out gen/tools/%,$(wildcard gen/*/*.c gen/*/*/*.c)))
EMBEDDED := $(sort $(wildcard runtime/*.* runtime/*/*.* templates/*.* templates/*/*.*))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/embedded.o
LIBRARY := $(BUILD)/libpici.a
PICI := $(BUILD)/pici

.DELETE_ON_ERROR:
.PHONY: all clean
all: $(PICI)

$(PICI): $(BUILD)/gen/main.o $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

$(LIBRARY): $(OBJECTS)
	rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) -MD -MF $(@:.o=.d) -c -o $@ $<

$(BUILD)/embed: gen/tools/embed.c
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) -o $@ $<

$(BUILD)/embedded.c: $(BUILD)/embed $(EMBEDDED)
	@$(BUILD)/embed $(EMBEDDED) > $@

$(BUILD)/embedded.o: $(BUILD)/embedded.c
	$(COMPILE) -c -o $@ $<

clean:
	rm -rf $(BUILD)

# A header that a stale dependency file names may be gone.
%.h: ;
-include $(OBJECTS:.o=.d) $(BUILD)/gen/main.d

include $(sort $(wildcard gen/*.mk samples/*.mk tests/*.mk tests/*/*.mk))
