#include "emit/lists.h"

#include "base/text.h"

#include <string.h>

const char *and_declarations(Arena *arena, const ParameterList *parameters)
{
    Text text = {.arena = arena};
    for (int i = 0; i < parameters->count; i++)
        text_printf(&text, ", %s", parameters->items[i].declaration);
    return text_string(&text);
}

const char *and_names(Arena *arena, const ParameterList *parameters)
{
    Text text = {.arena = arena};
    for (int i = 0; i < parameters->count; i++)
        text_printf(&text, ", %s", parameters->items[i].name);
    return text_string(&text);
}

const char *without_and(const char *list, const char *empty)
{
    return *list == '\0' ? empty : list + strlen(", ");
}

bool yyerror_takes_location(const Settings *settings)
{
    return settings->locations &&
           (settings->purity == PURE_FULL ||
            (settings->purity == PURE_YES && settings->parse_parameters.count > 0));
}
