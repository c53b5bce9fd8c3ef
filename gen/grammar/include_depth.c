#include "grammar/include_depth.h"

#include <stdlib.h>

enum { DEEPEST_INCLUDE = 100000 };

/* Why the grammar cannot have a stack of inputs, or NULL. */
static const char *include_obstacle(const Grammar *grammar)
{
    if (grammar->lexicon.patterns.count == 0)
        return "a yylex of your own: it belongs to the built-in scanner";
    if (grammar->settings.tree)
        return "'api.tree': a tree's nodes are offsets into one text";
    if (grammar->settings.freestanding)
        return "'api.freestanding': the inputs live on the heap";
    if (grammar->settings.message_style == MESSAGE_RICH)
        return "rich errors: their places are offsets into one text";
    if (has_indentation(grammar))
        return "%indentation: blocks cannot span two inputs";
    return NULL;
}

void apply_include_depth(const Variables *variables, Grammar *grammar)
{
    const Definition *definition = &variables->definitions[VAR_INCLUDE_DEPTH];
    if (definition->value == NULL)
        return;
    char *end = NULL;
    const long depth = strtol(definition->value, &end, 10);
    if (*end != '\0' || depth < 1 || depth > DEEPEST_INCLUDE)
        diag_error(variables->diag, definition->value_span, "'%s' takes a number from 1 to %d",
                   definition->name, DEEPEST_INCLUDE);
    else if (include_obstacle(grammar) != NULL)
        diag_error(variables->diag, definition->name_span, "'%s' does not go with %s",
                   definition->name, include_obstacle(grammar));
    else
        grammar->settings.include_depth = (int)depth;
}
