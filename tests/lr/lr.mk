test-programs: $(BUILD)/tests/lr/lr_tool

$(BUILD)/tests/lr/lr_tool: $(BUILD)/tests/lr/lr_tool.o $(LIBRARY)
	$(LINK) -o $@ $^

-include $(BUILD)/tests/lr/lr_tool.d

# CONFLICTS names more grammar files to measure.
.PHONY: bench-conflicts
bench-conflicts: $(PICI)
	@sh tests/lr/conflict_bench.sh $(PICI) tests/textbook/members.y $(CONFLICTS)
