test-programs: $(BUILD)/tests/forms/random_values

$(BUILD)/tests/forms/random_values: $(BUILD)/tests/forms/random_values.o $(LIBRARY)
	$(LINK) -o $@ $^

-include $(BUILD)/tests/forms/random_values.d
