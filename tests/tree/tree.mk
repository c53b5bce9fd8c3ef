# The programs of the tests of trees.

test-programs: $(BUILD)/tests/tree/random_tree

$(BUILD)/tests/tree/random_tree: $(BUILD)/tests/tree/random_tree.o
	$(LINK) -o $@ $^

# These programs are linted with the header of one grammar.
TREE_LINT := $(BUILD)/lint/tests/tree
$(TREE_LINT)/tree.h: tests/tree/little.y $(PICI)
	@mkdir -p $(@D)
	$(call step,PICI) $(PICI) -d -o $(@:.h=.c) $<

TREE_DRIVERS := $(patsubst %,$(TREE_LINT)/%.c.ok,show_tree starve_tree)
$(TREE_DRIVERS): $(TREE_LINT)/tree.h
$(TREE_DRIVERS): LINT_FLAGS += -isystem $(TREE_LINT)
