/* An action may run in any function, so the parameters live in the parser's state. Each action
 * gets copies under their own names, and changes are written back. */
#include "emit/parser/parameters.h"

#include "emit/c_text.h"

#include <string.h>

typedef struct {
    Text members;
    Text locals;
    Text keep;
    Text set;
} ParameterMacros;

static const char *last_word(const char *text, const char *word)
{
    const char *last = NULL;
    for (const char *at = strstr(text, word); at != NULL; at = strstr(at + 1, word))
        if ((at == text || !c_is_word_char(at[-1])) && !c_is_word_char(at[strlen(word)]))
            last = at;
    return last;
}

static void blank_out(char *text, const char *word)
{
    const char *at = last_word(text, word);
    if (at != NULL)
        memset(text + (at - text), ' ', strlen(word));
}

/* The declaration cut at its name, and adjusted as C adjusts a parameter, so that a variable of
 * the type can be assigned. */
typedef struct {
    const char *before;
    const char *after;
    bool is_pointer;
    bool is_reference;
} Declarator;

static Declarator adjust_declaration(Arena *arena, const Parameter *parameter)
{
    const char *text = parameter->declaration;
    const char *name = *parameter->name == '\0' ? NULL : last_word(text, parameter->name);
    if (name == NULL)
        return (Declarator){text, "", false, false};
    char *before = arena_string(arena, text, (size_t)(name - text));
    const char *after = name + strlen(parameter->name);
    after += strspn(after, " \t");
    blank_out(before, "register");
    if (*after == '[' && strchr(after, ']') != NULL)
        return (Declarator){arena_printf(arena, "%s(*", before),
                            arena_printf(arena, ")%s", strchr(after, ']') + 1), true, false};
    if (*after == '(')
        return (Declarator){arena_printf(arena, "%s(*", before), arena_printf(arena, ")%s", after),
                            true, false};
    char *reference = strrchr(before, '&');
    if (reference != NULL) {
        *reference = '*';
        return (Declarator){before, after, true, true};
    }
    char *star = strrchr(before, '*');
    if (strchr(before, '<') == NULL || (star != NULL && star > strrchr(before, '>')))
        blank_out(star == NULL ? before : star, "const");
    return (Declarator){before, after, star != NULL && strchr(star, '>') == NULL, false};
}

static void add_parameter(Text *out, ParameterMacros *macros, const Parameter *parameter, int n)
{
    const Declarator declarator = adjust_declaration(out->arena, parameter);
    const char *name = parameter->name;
    text_printf(out, "typedef %s yydeclared%d%s;\n", declarator.before, n, declarator.after);
    text_printf(out, "typedef YYDECAY(yydeclared%d) yytype%d;\n", n, n);
    text_printf(&macros->members, " yytype%d yyargument%d;", n, n);
    text_printf(&macros->set, " yyp->yyargument%d = %s%s;", n, declarator.is_reference ? "&" : "",
                name);
    if (declarator.is_reference) {
        text_printf(&macros->locals, " \\\n    %s YYUNUSED = *yyp->yyargument%d;",
                    parameter->declaration, n);
        return;
    }
    text_printf(&macros->locals, " \\\n    yytype%d %s YYUNUSED = yyp->yyargument%d;", n, name, n);
    if (declarator.is_pointer) {
        /* The compiler drops the test and the store where it sees no change. */
        text_printf(&macros->locals, " yytype%d yyold%d YYUNUSED = %s;", n, n, name);
        text_printf(&macros->keep,
                    " \\\n    if (%s != yyold%d) { yyp->yyargument%d = yyold%d = %s; }", name, n, n,
                    n, name);
    } else {
        text_printf(&macros->keep, " \\\n    yyp->yyargument%d = %s;", n, name);
    }
}

static void emit_calls(Text *out, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *names = and_names(out->arena, &settings->parse_parameters);
    const char *token = settings->locations ? ", &yylval, &yylloc" : ", &yylval";
    if (emitter->scanner != NULL) {
        text_printf(out, "#define YYCALL_LEX() yyscan(yyinput%s%s)\n", token, names);
    } else {
        const char *arguments =
            arena_printf(out->arena, "%s%s", emitter->features.pure ? token : "",
                         and_names(out->arena, &settings->lex_parameters));
        text_printf(out, "#define YYCALL_LEX() yylex(%s)\n", without_and(arguments, ""));
    }
    const char *arguments = arena_printf(
        out->arena, "%s%s, yystring", yyerror_takes_location(settings) ? ", &yylloc" : "", names);
    text_printf(out, "#define YYCALL_ERROR(yystring) yyerror(%s)\n", without_and(arguments, ""));
    text_printf(out, "#define YYAND_PARAMETERS %s\n", names);
    text_printf(out, "#define YYAND_DECLARED_PARAMETERS %s\n",
                and_declarations(out->arena, &settings->parse_parameters));
}

void emit_parameter_macros(Text *out, const Emitter *emitter)
{
    Arena *arena = out->arena;
    const ParameterList *parameters = &emitter->settings->parse_parameters;
    ParameterMacros macros = {
        {.arena = arena}, {.arena = arena}, {.arena = arena}, {.arena = arena}};
    for (int i = 0; i < parameters->count; i++)
        add_parameter(out, &macros, &parameters->items[i], i);
    if (emitter->scanner != NULL)
        add_parameter(out, &macros, &(Parameter){"yyscan_state *yyinput", "yyinput"},
                      parameters->count);
    text_printf(out, "#define YYPARAMETER_MEMBERS%s\n", text_string(&macros.members));
    text_printf(out, "#define YYPARAMETERS%s\n", text_string(&macros.locals));
    text_printf(out, "#define YYKEEP_PARAMETERS%s\n", text_string(&macros.keep));
    text_printf(out, "#define YYSET_PARAMETERS%s\n", text_string(&macros.set));
    emit_calls(out, emitter);
    text_char(out, '\n');
}
