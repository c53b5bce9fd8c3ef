test-programs: $(BUILD)/tests/lr/lr_tool

$(BUILD)/tests/lr/lr_tool: $(BUILD)/tests/lr/lr_tool.o $(LIBRARY)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^

-include $(BUILD)/tests/lr/lr_tool.d
