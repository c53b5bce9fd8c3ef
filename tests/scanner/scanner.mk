test-programs: $(BUILD)/tests/scanner/list_tokens

$(BUILD)/tests/scanner/list_tokens: $(BUILD)/tests/scanner/list_tokens.o $(LIBRARY)
	$(LINK) -o $@ $^

-include $(BUILD)/tests/scanner/list_tokens.d
