# `make` builds build/pici. docs/development.md lists the other targets.

CFLAGS ?= -O2 -g
BUILD ?= build
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -pedantic
PICI_FLAGS := -std=c11 -Igen
COMPILE = $(CC) $(PICI_FLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

# The compiler says what system it builds for, and which archiver goes with it.
MACHINE := $(shell $(CC) -dumpmachine 2>/dev/null)
EXE := $(if $(filter mingw% cygwin msys windows,$(subst -, ,$(MACHINE))),.exe)
ifeq ($(origin AR),default)
AR = $(shell $(CC) -print-prog-name=ar 2>/dev/null || echo ar)
endif

# `$(call step,WORD) command` prints the word and the target, or with V=1 the command.
ifeq ($(V),1)
step =
else ifneq ($(findstring s,$(filter-out --%,$(firstword -$(MAKEFLAGS)))),)
step = @
else
step = @printf '  %-5s %s\n' $(1) '$@';
endif
LINK = $(call step,LD) $(CC) $(CFLAGS) $(LDFLAGS)
ARCHIVE = $(call step,AR) rm -f $@ && $(AR) qcs $@

SOURCES := $(sort $(filter-out gen/main.c,$(wildcard gen/*.c gen/*/*.c gen/*/*/*.c)))
EMBEDDED := $(sort $(wildcard runtime/*.* runtime/*/*.* templates/*.* templates/*/*.*))
OBJECTS := $(SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/embedded.o
LIBRARY := $(BUILD)/libpici.a
PICI := $(BUILD)/pici$(EXE)
MACHINE_STAMP := $(BUILD)/machine

.DELETE_ON_ERROR:
.PHONY: all clean always
all: $(PICI)

$(PICI): $(BUILD)/gen/main.o $(OBJECTS)
	$(LINK) -o $@ $^

$(LIBRARY): $(OBJECTS)
	$(ARCHIVE) $^

$(BUILD)/%.o: %.c $(MACHINE_STAMP)
	@mkdir -p $(@D)
	$(call step,CC) $(COMPILE) -MD -MF $(@:.o=.d) -c -o $@ $<

$(BUILD)/embedded.c: gen/tools/embed.sh $(EMBEDDED)
	@mkdir -p $(@D)
	$(call step,EMBED) sh $^ >$@

$(BUILD)/embedded.o: $(BUILD)/embedded.c $(MACHINE_STAMP)
	$(call step,CC) $(COMPILE) -c -o $@ $<

# A compiler for another system makes every object anew. `make install` takes what has been built.
ifeq ($(filter install%,$(MAKECMDGOALS)),)
ifneq ($(MACHINE),$(shell cat $(MACHINE_STAMP) 2>/dev/null))
$(MACHINE_STAMP): always
endif
endif
$(MACHINE_STAMP):
	@mkdir -p $(@D)
	@echo '$(MACHINE)' >$@

clean:
	rm -rf $(BUILD)

# A header that a stale dependency file names may be gone.
%.h: ;
-include $(OBJECTS:.o=.d) $(BUILD)/gen/main.d

include $(sort $(wildcard gen/*.mk samples/*.mk tests/*.mk tests/*/*.mk))
