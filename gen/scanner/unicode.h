/* Unicode's properties and simple case folding, as character classes. */
#ifndef PICI_SCANNER_UNICODE_H
#define PICI_SCANNER_UNICODE_H

#include "scanner/char_class.h"

/* Adds the characters of a general category, script or binary property, and tells whether there is
 * one of this name. Case, blanks, '_' and '-' do not count in it. */
bool add_unicode_property(Arena *arena, CharClass *set, const char *name);
/* "; did you mean 'NAME'?", or the empty string. */
const char *unicode_property_hint(Arena *arena, const char *name);

/* Adds each character that folds to the same one as some member. */
void fold_unicode_case(Arena *arena, CharClass *set);

#endif
