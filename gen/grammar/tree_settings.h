/* What api.tree asks of the other settings. */
#ifndef PICI_GRAMMAR_TREE_SETTINGS_H
#define PICI_GRAMMAR_TREE_SETTINGS_H

#include "grammar/draft.h"

/* Comes once the actions have had their say on locations. Reports what does not go with a tree. */
void apply_tree_settings(const Draft *draft);

#endif
