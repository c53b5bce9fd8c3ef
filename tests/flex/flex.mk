# The maker of the random flex files.

FLEX_MAKER := $(BUILD)/tests/flex/random/maker
FLEX_MAKER_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/flex/random/*.c))

$(FLEX_MAKER): $(FLEX_MAKER_OBJECTS)
	$(LINK) -o $@ $^

test-programs: $(FLEX_MAKER)

-include $(FLEX_MAKER_OBJECTS:.o=.d)
