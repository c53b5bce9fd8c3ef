/* Makes a change in the text of the grammar, as its author would. */
#ifndef PICI_ADVICE_APPLY_H
#define PICI_ADVICE_APPLY_H

#include "advice/change.h"
#include "advice/edits.h"

TextEdits edits_of_change(Arena *arena, const Grammar *grammar, const Change *change);

#endif
