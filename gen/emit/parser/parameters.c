/* The parameters live in yyparse's frame, and the parser's state points to them. Code elsewhere
 * gets them under their own names through the macros of runtime/parser/parameters.h. */
#include "emit/parser/parameters.h"

#include "base/embedded.h"
#include "emit/c_text.h"
#include "emit/marks.h"

#include <string.h>

typedef struct {
    Text borrowed;
    Text in_steps;
    Text copies;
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
    bool is_reference;
} Declarator;

static Declarator adjust_declaration(Arena *arena, const Parameter *parameter)
{
    const char *text = parameter->declaration;
    const char *name = *parameter->name == '\0' ? NULL : last_word(text, parameter->name);
    if (name == NULL)
        return (Declarator){text, "", false};
    char *before = arena_string(arena, text, (size_t)(name - text));
    const char *after = name + strlen(parameter->name);
    after += strspn(after, " \t");
    blank_out(before, "register");
    if (*after == '[' && strchr(after, ']') != NULL)
        return (Declarator){arena_printf(arena, "%s(*", before),
                            arena_printf(arena, ")%s", strchr(after, ']') + 1), false};
    if (*after == '(')
        return (Declarator){arena_printf(arena, "%s(*", before), arena_printf(arena, ")%s", after),
                            false};
    if (strchr(before, '&') != NULL) {
        for (char *sign = strchr(before, '&'); sign != NULL; sign = strchr(sign, '&'))
            *sign = ' ';
        return (Declarator){before, after, true};
    }
    char *star = strrchr(before, '*');
    if (strchr(before, '<') == NULL || (star != NULL && star > strrchr(before, '>')))
        blank_out(star == NULL ? before : star, "const");
    return (Declarator){before, after, false};
}

static void add_parameter(Text *out, ParameterMacros *macros, const Parameter *parameter, int n)
{
    const Declarator declarator = adjust_declaration(out->arena, parameter);
    const char *name = parameter->name;
    text_printf(out, MARK_VERBATIM "typedef %s yydeclared%d%s;\n", declarator.before, n,
                declarator.after);
    text_printf(out,
                declarator.is_reference ? "typedef yydeclared%d yytype%d;\n"
                                        : "typedef YYDECAY(yydeclared%d) yytype%d;\n",
                n, n);
    text_add(out, MARK_VERBATIM_END);
    text_printf(&macros->set, " \\\n    yyp->yyarguments[%d].yygiven = &%s;", n, name);
    text_printf(&macros->borrowed, " \\\n    YYBORROW(, %d, %s)", n, name);
    text_printf(&macros->in_steps, " \\\n    YYBORROW(YYNO_ADDRESS, %d, %s)", n, name);
    text_printf(&macros->copies, " \\\n    yytype%d %s%s YYUNUSED = YYARGUMENT(%d);", n,
                declarator.is_reference ? "&" : "", name, n);
    text_printf(&macros->keep, " \\\n    YYGIVE_BACK(%d, %s)", n, name);
}

/* The frame takes the address of each. */
const char *and_frame_formals(const Emitter *emitter)
{
    const ParameterList *parameters = &emitter->settings->parse_parameters;
    Text text = {.arena = emitter->arena};
    for (int i = 0; i < parameters->count; i++) {
        const size_t start = text.length;
        text_printf(&text, ", %s", parameters->items[i].declaration);
        blank_out(text.bytes + start, "register");
    }
    return text_string(&text);
}

static void emit_calls(Text *out, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *names = and_names(out->arena, &settings->parse_parameters);
    const char *token = settings->locations ? ", &yylval, &yylloc" : ", &yylval";
    const char *call = arena_printf(out->arena, "yyscan(yyinput%s%s)", token, names);
    if (emitter->scanner == NULL) {
        const char *arguments =
            arena_printf(out->arena, "%s%s", emitter->features.pure ? token : "",
                         and_names(out->arena, &settings->lex_parameters));
        call = arena_printf(out->arena, "yylex(%s)", without_and(arguments, ""));
    }
    if (emitter->features.rich && !emitter->features.push)
        call = arena_printf(out->arena, "yylog_token(yyp, yytop, %s%s)", call,
                            emitter->scanner != NULL ? ", yyinput" : "");
    text_printf(out, "#define YYCALL_LEX() %s\n", call);
    const char *arguments = arena_printf(
        out->arena, "%s%s, yystring", yyerror_takes_location(settings) ? ", &yylloc" : "", names);
    if (settings->tree)
        text_add(out, "#define YYCALL_ERROR(yystring) \\\n"
                      "    yytree_report(yyp->yytarget, yylloc.start, yylloc.end, yystring)\n");
    else
        text_printf(out, "#define YYCALL_ERROR(yystring) yyerror(%s)\n",
                    without_and(arguments, ""));
    text_printf(out, "#define YYAND_PARAMETERS %s\n", names);
    text_printf(out, "#define YYAND_DECLARED_PARAMETERS %s\n",
                and_declarations(out->arena, &settings->parse_parameters));
}

void emit_parameter_macros(Text *out, const Emitter *emitter)
{
    Arena *arena = out->arena;
    const ParameterList *parameters = &emitter->settings->parse_parameters;
    ParameterMacros macros = {
        {.arena = arena}, {.arena = arena}, {.arena = arena}, {.arena = arena}, {.arena = arena}};
    if (parameters->count > 0)
        text_printf(out, "%s\n", embedded_text("runtime/parser/parameters.h"));
    for (int i = 0; i < parameters->count; i++)
        add_parameter(out, &macros, &parameters->items[i], i);
    text_add(out, "#define YYPARAMETER_MEMBERS");
    if (parameters->count > 0)
        text_printf(out, " yyargument yyarguments[%d];", parameters->count);
    if (emitter->scanner != NULL) {
        text_add(out, " yyscan_state *yyinput;");
        text_add(&macros.set, " yyp->yyinput = yyinput;");
        if (has_indentation(emitter->grammar))
            text_add(&macros.set, " yyinput->yylayout.yyerror_count = &yynerrs;");
        text_add(&macros.in_steps, " yyscan_state *const yyinput YYUNUSED = yyp->yyinput;");
    }
    text_printf(out, "\n#define YYPARAMETERS%s\n", text_string(&macros.borrowed));
    text_printf(out, "#define YYSTEP_PARAMETERS%s\n", text_string(&macros.in_steps));
    text_printf(out, "#define YYPARAMETER_COPIES%s\n", text_string(&macros.copies));
    text_printf(out, "#define YYKEEP_PARAMETERS%s\n", text_string(&macros.keep));
    text_printf(out, "#define YYSET_PARAMETERS%s\n", text_string(&macros.set));
    emit_calls(out, emitter);
    text_char(out, '\n');
}
