# The forge, which makes the differential tests' grammars and inputs.

FORGE := $(BUILD)/tests/oracle/forge
FORGE_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/oracle/forge*.c))

$(FORGE): $(FORGE_OBJECTS) $(LIBRARY)
	$(LINK) -o $@ $^

test-programs: $(FORGE)

-include $(FORGE_OBJECTS:.o=.d)
