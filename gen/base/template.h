/* Fills the named holes of an embedded file. A hole is a lower-case name between two at-signs,
 * as in @value_type@. A hole that is alone on its line and comes out empty takes the line along. */
#ifndef PICI_BASE_TEMPLATE_H
#define PICI_BASE_TEMPLATE_H

#include "base/text.h"

typedef struct {
    const char *name;
    const char *text;
} Hole;

/* Appends the file at `path`. `holes` ends with a NULL name, and covers every hole of the file. */
void template_fill(Text *out, const char *path, const Hole *holes);

#endif
