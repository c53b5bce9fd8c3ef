#include "grammar/cxx_settings.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

static const Variable only_in_cxx[] = {VAR_FILENAME_TYPE, VAR_LOCATION_FILE, VAR_LOCATION_INCLUDE,
                                       VAR_NAMESPACE,     VAR_PARSER_CLASS,  VAR_TOKEN_CONSTRUCTOR,
                                       VAR_AUTOMOVE,      VAR_COMPARISON};
/* These may still be given their default, which is their first keyword. */
static const Variable only_in_c[] = {VAR_FREESTANDING,  VAR_PUSH_PULL,       VAR_TREE,
                                     VAR_RECOVERY,      VAR_HEADER_INCLUDE,  VAR_UNION_NAME,
                                     VAR_INCLUDE_DEPTH, VAR_CASE_INSENSITIVE};

static void refuse_in_c(const Variables *variables, const Settings *settings)
{
    static const char advice[] = "needs a C++ parser; add %language \"c++\"";
    for (int i = 0; i < COUNT_OF(only_in_cxx); i++) {
        const Definition *given = &variables->definitions[only_in_cxx[i]];
        if (given->value != NULL)
            diag_error(variables->diag, given->name_span, "'%s' %s", given->name, advice);
    }
    if (settings->value_kind == VALUE_VARIANT)
        diag_error(variables->diag, variables->definitions[VAR_VALUE_TYPE].value_span,
                   "'api.value.type variant' %s", advice);
}

static void refuse_in_cxx(const Draft *draft)
{
    static const char *const directives[] = {
        "%pattern",      "%skip",     "%indentation", "%fallback", "%on-insert",   "%on-delete",
        "%insert-value", "%describe", "%hint",        "%sync",     "%insert-cost", "%hide",
        "%keep",         "%mode",     "%fragment",    "%literal",  "%no-literal"};
    const Variables *variables = &draft->variables;
    for (int i = 0; i < COUNT_OF(only_in_c); i++) {
        const Definition *given = &variables->definitions[only_in_c[i]];
        if (given->value != NULL && variables->keywords[only_in_c[i]] != 0)
            diag_error(draft->diag, given->name_span, "a C++ parser does not support '%s%s%s'",
                       given->name, *given->value != '\0' ? " " : "", given->value);
    }
    for (int i = 0; i < COUNT_OF(directives); i++) {
        for (int at = 0; at < draft->grammar->passages.count; at++) {
            const Passage *passage = &draft->grammar->passages.items[at];
            if (passage->directive == NULL || strcmp(passage->directive, directives[i]) != 0)
                continue;
            diag_error(draft->diag, passage->span, "a C++ parser does not support %s",
                       directives[i]);
            break;
        }
    }
    if (variables->keywords[VAR_ERROR] == MESSAGE_RICH)
        diag_error(draft->diag, variables->definitions[VAR_ERROR].name_span,
                   "a C++ parser does not support 'parse.error rich'");
    if (variables->definitions[VAR_PURE].value != NULL)
        diag_error(draft->diag, variables->definitions[VAR_PURE].name_span,
                   "a C++ parser has no 'api.pure': it is always pure");
}

static bool read_switch_for_variants(const Draft *draft, Variable variable)
{
    const Definition *given = &draft->variables.definitions[variable];
    const bool is_on = draft->variables.keywords[variable] != 0;
    if (is_on && draft->grammar->settings.value_kind != VALUE_VARIANT)
        diag_error(draft->diag, given->name_span, "'%s' needs '%%define api.value.type variant'",
                   given->name);
    return is_on;
}

/* Without its blanks and its leading "::"; NULL unless it is names with "::" between them. */
static const char *plain_namespace(Arena *arena, const char *at)
{
    Text plain = {.arena = arena};
    at += strspn(at, " \t");
    at += strncmp(at, "::", 2) == 0 ? 2 : 0;
    for (;; at += 2) {
        const char *name = at += strspn(at, " \t");
        while (isalnum((unsigned char)*at) || *at == '_' || (unsigned char)*at > 127)
            at++;
        if (at == name || isdigit((unsigned char)*name))
            return NULL;
        text_append(&plain, name, (size_t)(at - name));
        at += strspn(at, " \t");
        if (strncmp(at, "::", 2) != 0)
            return *at == '\0' ? text_string(&plain) : NULL;
        text_add(&plain, "::");
    }
}

static const char *value_or(const Draft *draft, Variable variable, const char *otherwise)
{
    const Definition *given = &draft->variables.definitions[variable];
    if (given->value != NULL && *given->value == '\0')
        diag_error(draft->diag, given->name_span, "'%s' needs a value", given->name);
    return given->value != NULL && *given->value != '\0' ? given->value : otherwise;
}

void apply_cxx_settings(Draft *draft)
{
    const Definition *definitions = draft->variables.definitions;
    Settings *settings = &draft->grammar->settings;
    CxxSettings *cxx = &settings->cxx;
    if (!is_cxx(settings)) {
        refuse_in_c(&draft->variables, settings);
        return;
    }
    refuse_in_cxx(draft);
    const char *name_space = value_or(draft, VAR_NAMESPACE, settings->name_prefix);
    cxx->name_space = plain_namespace(draft->arena, name_space);
    if (cxx->name_space == NULL)
        diag_error(draft->diag, definitions[VAR_NAMESPACE].value_span,
                   "'%s' is not the name of a namespace", name_space);
    cxx->class_name = value_or(draft, VAR_PARSER_CLASS, "parser");
    cxx->filename_type = value_or(draft, VAR_FILENAME_TYPE, "const std::string");
    cxx->location_include = value_or(draft, VAR_LOCATION_INCLUDE, NULL);
    cxx->location_file = value_or(draft, VAR_LOCATION_FILE, NULL);
    if (cxx->location_file != NULL && strcmp(cxx->location_file, "none") == 0)
        cxx->location_file = "";
    cxx->token_constructor = read_switch_for_variants(draft, VAR_TOKEN_CONSTRUCTOR);
    cxx->automove = read_switch_for_variants(draft, VAR_AUTOMOVE);
    cxx->asserts = draft->variables.keywords[VAR_ASSERT] != 0;
    cxx->compares_locations =
        definitions[VAR_COMPARISON].value == NULL || draft->variables.keywords[VAR_COMPARISON] != 0;
}
