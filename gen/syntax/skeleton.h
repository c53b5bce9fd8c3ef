/* %skeleton and -S. pici has no skeletons, so it takes only the names of the two interfaces that it
 * has, and files that change nothing in a parser. */
#ifndef PICI_SYNTAX_SKELETON_H
#define PICI_SYNTAX_SKELETON_H

#include "base/diagnostics.h"
#include "grammar/settings.h"

/* Reports any other. `span` is the directive's value, or no place for the option. */
Skeleton check_skeleton(Arena *arena, Diagnostics *diag, const char *skeleton, Span span);

#endif
