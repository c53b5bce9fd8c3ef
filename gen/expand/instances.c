/* An instance is known by the numbers of its parts, and not by its name: names are cut short, or
 * nested arguments would double their length at each level. */
#include "expand/instances.h"

#include "base/text.h"

#include <string.h>

enum { LONGEST_NAME = 120, LONGEST_STEM = 48 };

static void key_of_occurrences(Text *key, const OccurrenceList *list)
{
    for (int i = 0; i < list->count; i++) {
        const Occurrence *part = &list->items[i];
        text_printf(key, " %d[%s]",
                    part->symbol != NULL ? principal(part->symbol)->index : -part->span.begin,
                    part->name.text != NULL ? part->name.text : "");
    }
}

static void key_of_instance(Text *key, const Instance *instance)
{
    if (instance->macro != NULL)
        text_printf(key, "%d", instance->macro->span.begin);
    if (instance->standard != NULL)
        text_add(key, instance->standard->name);
    text_add(key, instance->is_inline_group ? "%inline" : "");
    key_of_occurrences(key, &instance->arguments);
    for (int i = 0; i < instance->group.count; i++) {
        const DraftRule *rule = &instance->group.items[i].rule;
        text_printf(key, "|%d %d %d %d",
                    rule->raw_action != NULL ? rule->raw_action->span.begin : 0,
                    rule->precedence_symbol != NULL ? rule->precedence_symbol->index : -1,
                    rule->expected_sr, rule->expected_rr);
        key_of_occurrences(key, &rule->rhs);
    }
}

/* As an argument, a group needs no parentheses of its own. */
static void name_part(Text *name, const Occurrence *part, bool is_argument)
{
    const char *text = part->symbol != NULL ? part->symbol->symbol.name : "{...}";
    const size_t length = strlen(text);
    const size_t bare =
        is_argument && part->name.text == NULL && text[0] == '(' && text[length - 1] == ')';
    text_append(name, text + bare, length - 2 * bare);
    if (part->name.text != NULL)
        text_printf(name, "[%s]", part->name.text);
}

static void name_occurrences(Text *name, const OccurrenceList *list, bool are_arguments)
{
    for (int i = 0; i < list->count && name->length <= LONGEST_NAME; i++) {
        text_add(name, i == 0 ? "" : are_arguments ? ", " : " ");
        name_part(name, &list->items[i], are_arguments);
    }
}

static const char *rule_name_of(const Instance *instance)
{
    if (instance->macro != NULL)
        return instance->macro->name->symbol.name;
    return instance->standard != NULL ? instance->standard->name : "group";
}

/* As the user wrote it, with arguments in place of parameters. */
static const char *shown_name(Arena *arena, const Instance *instance)
{
    Text name = {.arena = arena};
    if (!instance->is_suffix)
        text_printf(&name, "%s(", instance->group.count > 0 ? "" : rule_name_of(instance));
    name_occurrences(&name, &instance->arguments, !instance->is_suffix);
    for (int i = 0; i < instance->group.count; i++) {
        const OccurrenceList *rhs = &instance->group.items[i].rule.rhs;
        text_printf(&name, "%s%s", i > 0 ? " | " : "", rhs->count == 0 ? "%empty" : "");
        name_occurrences(&name, rhs, false);
    }
    if (name.length > LONGEST_NAME) {
        size_t length = LONGEST_NAME;
        while (length > 0 && (name.bytes[length] & 0xC0) == 0x80)
            length--;
        text_truncate(&name, length);
        text_add(&name, "...");
    }
    text_printf(&name, "%c", instance->is_suffix ? instance->standard->suffix : ')');
    return text_string(&name);
}

/* Such as list_statement. */
static const char *plain_stem(Arena *arena, const Instance *instance)
{
    Text stem = {.arena = arena};
    text_add(&stem, rule_name_of(instance));
    const OccurrenceList *parts =
        instance->group.count > 0 ? &instance->group.items[0].rule.rhs : &instance->arguments;
    for (int i = 0; i < parts->count && stem.length < LONGEST_STEM; i++) {
        if (parts->items[i].symbol == NULL)
            continue;
        const Symbol *part = &principal(parts->items[i].symbol)->symbol;
        const char *word = part->identifier != NULL ? part->identifier : part->spelling;
        if (word != NULL)
            text_printf(&stem, "_%.*s", LONGEST_STEM - (int)stem.length, word);
    }
    return text_string(&stem);
}

/* As in "expr ('+' | '-') expr". */
static bool is_choice_of_operators(const SequenceList *group)
{
    bool has_precedence = false;
    for (int i = 0; i < group->count; i++) {
        const OccurrenceList *rhs = &group->items[i].rule.rhs;
        if (rhs->count != 1 || rhs->items[0].symbol == NULL ||
            rhs->items[0].symbol->role != ROLE_TOKEN)
            return false;
        has_precedence |= principal(rhs->items[0].symbol)->symbol.precedence != 0;
    }
    return has_precedence;
}

static Form form_of(const Instance *instance)
{
    if (instance->macro != NULL)
        return instance->macro->is_inline ? FORM_INLINE : FORM_CALL;
    if (instance->is_inline_group)
        return FORM_INLINE;
    if (instance->standard == NULL)
        return is_choice_of_operators(&instance->group) ? FORM_OPERATORS : FORM_GROUP;
    if (instance->standard->is_list)
        return FORM_LIST;
    if (instance->standard->suffix == '?')
        return FORM_OPTION;
    return instance->standard->is_inline ? FORM_INLINE : FORM_CALL;
}

/* Forms that differ only in their actions, or past the cut, are told apart by their lines. */
static DraftSymbol *named_symbol(Draft *draft, const Instance *instance)
{
    const char *shown = shown_name(draft->arena, instance);
    const char *name =
        instance->is_inline_group ? arena_printf(draft->arena, "%%%s", shown) : shown;
    if (interner_find(&draft->spellings, name, strlen(name)) >= 0)
        name = arena_printf(draft->arena, "%s#%d", name, span_line(instance->span));
    if (interner_find(&draft->spellings, name, strlen(name)) >= 0)
        name = arena_printf(draft->arena, "%s.%d", name, draft->symbols.count);
    DraftSymbol *symbol = draft_symbol(draft, SPELT_FORM, name, strlen(name), instance->span);
    symbol->symbol.name = instance->is_inline_group ? shown : name;
    symbol->symbol.spelling = draft_fresh_name(draft, plain_stem(draft->arena, instance));
    return symbol;
}

static ShortForm short_form_of(const Instance *instance)
{
    const StandardRule *standard = instance->standard;
    if (standard == NULL)
        return instance->macro != NULL ? SHORT_RULE : SHORT_GROUP;
    if (standard->suffix != '\0')
        return standard->suffix == '?'   ? SHORT_OPTION
               : standard->suffix == '*' ? SHORT_LIST
                                         : SHORT_NONEMPTY_LIST;
    return standard->value == STANDARD_NONEMPTY ? SHORT_SEPARATED_LIST : SHORT_OTHER;
}

static DraftSymbol *opener_of(const Instance *instance)
{
    const OccurrenceList *parts =
        instance->group.count > 0 ? &instance->group.items[0].rule.rhs : &instance->arguments;
    const bool starts_with_part =
        instance->macro == NULL &&
        (instance->standard == NULL || instance->standard->parameter_count == 1 ||
         strcmp(instance->standard->name, "preceded") == 0);
    DraftSymbol *first = starts_with_part && parts->count > 0 ? parts->items[0].symbol : NULL;
    return first != NULL && first->opener != NULL ? first->opener : first;
}

/* A %rule without parameters keeps the symbol of its name, which %type may have declared. */
static DraftSymbol *new_symbol(Draft *draft, const Instance *instance)
{
    const Macro *macro = instance->macro;
    DraftSymbol *symbol =
        macro != NULL && macro->parameters.count == 0 ? macro->name : named_symbol(draft, instance);
    draft_set_lhs(draft, symbol, symbol->spelling == SPELT_FORM ? instance->span : macro->span);
    if (macro != NULL && macro->tag.text != NULL)
        draft_set_tag(draft, symbol, macro->tag.text, macro->tag.span);
    symbol->form = form_of(instance);
    symbol->opener = opener_of(instance);
    if (instance->standard != NULL && instance->standard->value == STANDARD_NONEMPTY)
        symbol->separator = instance->arguments.items[0].symbol;
    symbol->symbol.is_generated = true;
    symbol->symbol.short_form = short_form_of(instance);
    return symbol;
}

DraftSymbol *instance_symbol(Instances *instances, Instance instance)
{
    Draft *draft = instances->draft;
    Text key = {.arena = draft->arena};
    key_of_instance(&key, &instance);
    const int number = intern(&instances->keys, key.bytes, key.length);
    if (number == instances->all.count) {
        instance.symbol = new_symbol(draft, &instance);
        PUSH(draft->arena, &instances->all, instance);
    }
    return instances->all.items[number].symbol;
}
