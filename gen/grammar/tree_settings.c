#include "grammar/tree_settings.h"

static void refuse_with_tree(const Variables *variables, Variable variable, const char *cause)
{
    const Definition *definition = &variables->definitions[variable];
    diag_error(variables->diag, definition->name_span, "'%s' does not go with 'api.tree': %s",
               definition->name, cause);
}

/* Without actions a broken text can be parsed again, so rich errors cost valid text nothing. */
static MessageStyle usual_tree_messages(const Draft *draft)
{
    const Lexicon *lexicon = &draft->grammar->lexicon;
    bool has_actions = lexicon->patterns.count == 0;
    bool has_own_words = draft->hints.count > 0;
    for (int i = 0; i < draft->rules.count; i++)
        has_actions |= draft->rules.items[i].action != NULL;
    for (int i = 0; i < lexicon->patterns.count; i++)
        has_actions |= lexicon->patterns.items[i].action != NULL;
    for (int i = 0; i < draft->symbols.count; i++)
        has_own_words |= draft->symbols.items[i]->symbol.description != NULL;
    return has_actions && !has_own_words ? MESSAGE_DETAILED : MESSAGE_RICH;
}

void apply_tree_settings(const Draft *draft)
{
    const Variables *variables = &draft->variables;
    Grammar *grammar = draft->grammar;
    Settings *settings = &grammar->settings;
    settings->lines = settings->locations;
    settings->tree = variables->keywords[VAR_TREE] != 0;
    if (!settings->tree)
        return;
    settings->locations = true;
    if (variables->definitions[VAR_ERROR].value == NULL)
        settings->message_style = usual_tree_messages(draft);
    if (variables->definitions[VAR_PURE].value == NULL && grammar->lexicon.patterns.count > 0)
        settings->purity = PURE_FULL;

    if (settings->interface != INTERFACE_PULL)
        refuse_with_tree(variables, VAR_PUSH_PULL, "a tree is made in one call");
    if (settings->freestanding)
        refuse_with_tree(variables, VAR_FREESTANDING, "a tree lives on the heap");
    if (settings->location_type != NULL)
        refuse_with_tree(variables, VAR_LOCATION_TYPE, "the locations hold the tree's offsets");
    if (settings->message_style == MESSAGE_CUSTOM)
        refuse_with_tree(variables, VAR_ERROR,
                         "a custom function cannot give its message to the tree");
}
