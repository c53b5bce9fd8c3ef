/* The settings of a C++ parser class, and what does not go with one. */
#ifndef PICI_GRAMMAR_CXX_SETTINGS_H
#define PICI_GRAMMAR_CXX_SETTINGS_H

#include "grammar/draft.h"

/* For a C parser, it refuses the variables that only C++ has. */
void apply_cxx_settings(Draft *draft);

#endif
