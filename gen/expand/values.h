/* Writes the actions and destructors that carry the values of short forms. */
#ifndef PICI_EXPAND_VALUES_H
#define PICI_EXPAND_VALUES_H

#include "grammar/draft.h"

/* After the references are resolved. A rule whose value nothing needs, and which drops nothing
 * that has a %destructor, gets no action. */
void provide_values(Draft *draft);

#endif
