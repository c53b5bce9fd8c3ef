/* Builds scan this text for token numbers and edit its prototypes, so its lines keep the usual
 * shapes: "NAME = 258," and "int yyparse (void);". */
#include "emit/parser/interface.h"

#include "base/template.h"
#include "emit/c_text.h"
#include "emit/marks.h"
#include "emit/parser/parameters.h"
#include "emit/parser/rich.h"
#include "emit/parser/tree.h"
#include "emit/scanner/scanner.h"

#include <string.h>

static const char *const special_tokens[] = {"YYEOF", "YYerror", "YYUNDEF"};
static const char *const renamed_functions[] = {"parse", "lex", "error", "debug"};
static const char *const renamed_variables[] = {"lval", "char", "lloc", "nerrs"};
static const char *const renamed_for_push[] = {"push_parse", "pull_parse", "pstate_new",
                                               "pstate_delete", "pstate"};
static const char *const renamed_for_scanner[] = {"parse_buffer", "parse_file"};
static const char *const prefixed_macros[] = {"STYPE", "LTYPE", "DEBUG", "TOKENTYPE"};

static bool is_c_keyword(const char *name)
{
    static const char keywords[] =
        " auto break case char const continue default do double else enum extern float for goto"
        " if inline int long register restrict return short signed sizeof static struct switch"
        " typedef union unsigned void volatile while ";
    const size_t length = strlen(name);
    for (const char *at = strstr(keywords, name); at != NULL; at = strstr(at + 1, name))
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

static bool is_special(const Emitter *emitter, SymbolId token)
{
    const char *identifier = emitter->grammar->symbols[token].identifier;
    return token <= SYMBOL_UNDEFINED && identifier != NULL &&
           strcmp(identifier, special_tokens[token]) == 0;
}

const char *special_name(const Emitter *emitter, const char *name)
{
    return arena_printf(emitter->arena, "%s%s%s", emitter->settings->token_prefix,
                        emitter->upper_prefix, name + strlen("YY"));
}

static bool is_prefixed(const char *name, const char *prefix, const char *const *stems, int count)
{
    const size_t length = strlen(prefix);
    for (int i = 0; i < count && strncmp(name, prefix, length) == 0; i++)
        if (strcmp(name + length, stems[i]) == 0)
            return true;
    return false;
}

static bool names_an_interface(const Emitter *emitter, const char *name)
{
    const char *prefix = emitter->settings->name_prefix;
    return is_prefixed(name, prefix, renamed_functions, COUNT_OF(renamed_functions)) ||
           is_prefixed(name, prefix, renamed_variables, COUNT_OF(renamed_variables)) ||
           (emitter->features.push &&
            is_prefixed(name, prefix, renamed_for_push, COUNT_OF(renamed_for_push))) ||
           is_prefixed(name, emitter->upper_prefix, prefixed_macros, COUNT_OF(prefixed_macros));
}

/* The token's enumerator, or NULL if C has no way to spell it. Under an upper-case prefix the
 * error token's would be the name of yyerror, and gives way. As in Bison, api.prefix has no say in
 * the end token's name once there is a token prefix. */
const char *token_enumerator(const Emitter *emitter, SymbolId token)
{
    const char *identifier = emitter->grammar->symbols[token].identifier;
    if (is_special(emitter, token) && token == SYMBOL_END && *emitter->settings->token_prefix)
        return arena_printf(emitter->arena, "%sYYEOF", emitter->settings->token_prefix);
    if (is_special(emitter, token)) {
        const char *name = special_name(emitter, identifier);
        return names_an_interface(emitter, name) ? NULL : name;
    }
    if (identifier == NULL)
        return NULL;
    const char *name =
        arena_printf(emitter->arena, "%s%s", emitter->settings->token_prefix, identifier);
    return c_is_identifier(name) && !is_c_keyword(name) ? name : NULL;
}

static bool has_enumerator(const Emitter *emitter, SymbolId token, const char *name)
{
    const char *own = token_enumerator(emitter, token);
    return own != NULL && strcmp(own, name) == 0;
}

/* The end token also goes by the name that the other special tokens suggest, if that is free. */
static const char *second_name_of_end(const Emitter *emitter)
{
    if (!is_special(emitter, SYMBOL_END))
        return NULL;
    const char *name = special_name(emitter, "YYEOF");
    for (SymbolId token = 0; token < emitter->grammar->token_count; token++)
        if (has_enumerator(emitter, token, name))
            return NULL;
    return name;
}

static bool names_a_special(const Emitter *emitter, const char *name)
{
    for (SymbolId token = 0; token <= SYMBOL_UNDEFINED; token++)
        if (is_special(emitter, token) && has_enumerator(emitter, token, name))
            return true;
    return strcmp(name, special_name(emitter, "YYEMPTY")) == 0;
}

void check_token_names(const Emitter *emitter, Diagnostics *diag)
{
    for (SymbolId token = 0; token < emitter->grammar->token_count; token++) {
        const char *name = token_enumerator(emitter, token);
        if (name == NULL || is_special(emitter, token))
            continue;
        if (names_an_interface(emitter, name) || names_a_special(emitter, name)) {
            const Span span = emitter->grammar->symbols[token].span;
            diag_error(diag, span, "the token's name in C, %s, is one that the parser defines",
                       name);
            diag_note(diag, (Span){0}, "rename the token, or choose another prefix");
        }
    }
}

static void list_tokens(const Emitter *emitter, Text *enumerators, Text *macros)
{
    const char *empty = special_name(emitter, "YYEMPTY");
    text_printf(enumerators, "    %s = -2,\n", empty);
    text_printf(macros, "#define %s -2\n", empty);
    const char *end = second_name_of_end(emitter);
    if (end != NULL) {
        text_printf(enumerators, "    %s = 0,\n", end);
        text_printf(macros, "#define %s 0\n", end);
    }
    for (SymbolId token = 0; token < emitter->grammar->token_count; token++) {
        const Symbol *symbol = &emitter->grammar->symbols[token];
        const char *name = token_enumerator(emitter, token);
        if (name == NULL)
            continue;
        text_printf(enumerators, "    %s = %d,", name, symbol->code);
        if (symbol->name[0] == '"') {
            text_add(enumerators, " /* ");
            c_comment_text(enumerators, symbol->name);
            text_add(enumerators, " */");
        }
        text_char(enumerators, '\n');
        text_printf(macros, "#define %s %d\n", name, symbol->code);
    }
}

/* A line that holds the union's name, placed where the grammar gives that name. */
static void write_naming_line(Text *out, const Emitter *emitter, const char *line)
{
    Piece piece = {.kind = PIECE_TEXT, .text = line, .length = (int)strlen(line)};
    const Code code = {emitter->settings->union_name_span, {&piece, 1, 1}};
    user_code_write(out, &emitter->writer, &code, NULL);
}

static const char *value_definition(const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const Grammar *grammar = emitter->grammar;
    const char *name = arena_printf(emitter->arena, "%sSTYPE", emitter->upper_prefix);
    if (settings->value_kind == VALUE_INT || settings->value_kind == VALUE_TYPE)
        return arena_printf(emitter->arena, "typedef %s %s;",
                            settings->value_kind == VALUE_INT ? "int" : settings->value_type, name);
    const char *tag = settings->union_name == NULL ? name : settings->union_name;
    Text members = {.arena = emitter->arena};
    user_code_write_all(&members, &emitter->writer, &grammar->code.union_members);
    const int typed = settings->value_kind == VALUE_UNION ? grammar->symbol_count : 0;
    for (SymbolId id = 0; id < typed; id++)
        if (grammar->symbols[id].tag != NULL)
            text_printf(&members, "    %s %s;\n", grammar->symbols[id].tag,
                        union_member_name(emitter->arena, grammar, id));
    Text text = {.arena = emitter->arena};
    write_naming_line(&text, emitter, arena_printf(text.arena, "union %s", tag));
    write_naming_line(&text, emitter, "{"); /* Where gcc reports a clash. */
    text_printf(&text, "%s};\n", members.length == 0 ? "    char yyunused;\n" : members.bytes);
    write_naming_line(&text, emitter, arena_printf(text.arena, "typedef union %s %s;", tag, name));
    return text_string(&text);
}

/* Tags without a %union are the members of a type that the user defines. */
static const char *value_type(const Emitter *emitter)
{
    Text text = {.arena = emitter->arena};
    if (emitter->settings->value_kind != VALUE_INT || !emitter->settings->has_tags)
        template_fill(&text, "templates/header/value_type.h.in",
                      (const Hole[]){{"upper", emitter->upper_prefix},
                                     {"definition", value_definition(emitter)},
                                     {NULL, NULL}});
    return text_string(&text);
}

static const char *location_type(const Emitter *emitter)
{
    Text text = {.arena = emitter->arena};
    if (emitter->settings->tree)
        emit_tree_location_type(&text, emitter);
    else if (emitter->settings->locations && emitter->settings->location_type != NULL)
        text_printf(&text, "\ntypedef %s %sLTYPE;\n", emitter->settings->location_type,
                    emitter->upper_prefix);
    else if (emitter->settings->locations)
        template_fill(
            &text, "templates/header/location_type.h.in",
            (const Hole[]){
                {"upper", emitter->upper_prefix},
                {"file", emitter->settings->include_depth > 0 ? "    const char *file;\n" : ""},
                {NULL, NULL}});
    return text_string(&text);
}

const char *push_token_formals(const Emitter *emitter)
{
    const char *upper = emitter->upper_prefix;
    Text text = {.arena = emitter->arena};
    if (emitter->features.pure)
        text_printf(&text, ", int yypushed_char, %sSTYPE const *yypushed_val", upper);
    if (emitter->features.pure && emitter->settings->locations)
        text_printf(&text, ", %sLTYPE *yypushed_loc", upper);
    return text_string(&text);
}

/* POSIX wants these two declared, unless the user says that they are. */
static void declare_user_functions(Text *out, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *prefix = settings->name_prefix;
    const char *upper = emitter->upper_prefix;
    Arena *arena = emitter->arena;
    const char *location = arena_printf(arena, ", %sLTYPE *", upper);
    const char *error =
        arena_printf(arena, "%s%s, const char *", yyerror_takes_location(settings) ? location : "",
                     and_declarations(arena, &settings->parse_parameters));
    const char *token =
        arena_printf(arena, ", %sSTYPE *%s", upper, settings->locations ? location : "");
    const char *lex = arena_printf(arena, "%s%s", emitter->features.pure ? token : "",
                                   and_declarations(arena, &settings->lex_parameters));
    text_printf(out, "#if !defined %serror && !defined %sERROR_IS_DECLARED\n", prefix, upper);
    text_printf(out, "void %serror (%s);\n#endif\n", prefix, without_and(error, ""));
    text_printf(out, "#if !defined %slex && !defined %sLEX_IS_DECLARED\n", prefix, upper);
    text_printf(out, "int %slex (%s);\n#endif\n", prefix, without_and(lex, "void"));
}

static const char *declarations(const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *prefix = settings->name_prefix;
    const char *formals = and_declarations(emitter->arena, &settings->parse_parameters);
    Text text = {.arena = emitter->arena};
    if (!emitter->features.pure)
        text_printf(&text, "extern %sSTYPE %slval;\n", emitter->upper_prefix, prefix);
    if (!emitter->features.pure && settings->locations)
        text_printf(&text, "extern %sLTYPE %slloc;\n", emitter->upper_prefix, prefix);
    if (settings->posix_yacc)
        declare_user_functions(&text, emitter);
    if (settings->tree) {
        emit_tree_declarations(&text, emitter);
        return text_string(&text);
    }
    if (emitter->features.push)
        template_fill(&text, "templates/header/push_interface.h.in",
                      (const Hole[]){{"prefix", prefix},
                                     {"token_formals", push_token_formals(emitter)},
                                     {"and_formals", formals},
                                     {NULL, NULL}});
    if (emitter->features.push && emitter->features.pull)
        text_printf(&text, "int %spull_parse (%spstate *yyps%s);\n", prefix, prefix, formals);
    if (emitter->features.pull)
        text_printf(&text, "int %sparse (%s);\n", prefix, without_and(formals, "void"));
    if (emitter->scanner != NULL)
        emit_scanner_declarations(&text, emitter->scanner);
    text_add(&text, rich_declarations(emitter));
    return text_string(&text);
}

const char *debug_default(const Emitter *emitter)
{
    const char *upper = emitter->upper_prefix;
    const int traced = emitter->settings->trace;
    if (strcmp(upper, "YY") == 0)
        return arena_printf(emitter->arena, "#define YYDEBUG %d", traced);
    return arena_printf(emitter->arena,
                        "#if defined YYDEBUG && YYDEBUG\n#define %sDEBUG 1\n#elif defined YYDEBUG\n"
                        "#define %sDEBUG 0\n#else\n#define %sDEBUG %d\n#endif",
                        upper, upper, upper, traced);
}

void emit_interface(Text *out, const Emitter *emitter)
{
    Arena *arena = emitter->arena;
    Text tokens = {.arena = arena};
    Text macros = {.arena = arena};
    Text required = {.arena = arena};
    Text provided = {.arena = arena};
    list_tokens(emitter, &tokens, &macros);
    text_add(&required, rich_types(emitter));
    user_code_write_all(&required, &emitter->writer, &emitter->grammar->code.required);
    user_code_write_all(&provided, &emitter->writer, &emitter->grammar->code.provided);
    const char *header = emitter->options->header_path;
    if (header != NULL) {
        const char *guard = c_upper_case(arena, arena_printf(arena, "YY_%s_%s_INCLUDED",
                                                             emitter->settings->name_prefix,
                                                             c_identifier(arena, header)));
        text_printf(out, "#ifndef %s\n#define %s\n\n", guard, guard);
    }
    template_fill(out, "templates/header/interface.h.in",
                  (const Hole[]){{"upper", emitter->upper_prefix},
                                 {"prefix", emitter->settings->name_prefix},
                                 {"api_prefix", emitter->settings->api_prefix},
                                 {"debug_default", debug_default(emitter)},
                                 {"required", text_string(&required)},
                                 {"tokens", text_string(&tokens)},
                                 {"token_macros", emitter->settings->yacc ? macros.bytes : ""},
                                 {"value_type", value_type(emitter)},
                                 {"location_type", location_type(emitter)},
                                 {"declarations", declarations(emitter)},
                                 {"provided", text_string(&provided)},
                                 {NULL, NULL}});
    if (header != NULL)
        text_add(out, "\n#endif\n");
}

static void rename_each(Text *out, const char *prefix, const char *const *stems, int count)
{
    for (int i = 0; i < count; i++)
        text_printf(out, "#define yy%s %s%s\n", stems[i], prefix, stems[i]);
}

static void rename_type(Text *out, const char *prefix, const char *name)
{
    text_printf(out, "#define %s %s_%s\n", name, name, prefix);
}

/* Types differ between parsers, so under C++'s link-time optimisation their names have to. */
static void rename_private_types(Text *out, const char *prefix, const char *runtime)
{
    text_add(out, MARK_OPTIONAL);
    rename_type(out, prefix, "yyparse_state");
    rename_type(out, prefix, "yysymbol_kind_t");
    for (const char *at = runtime; (at = strstr(at, "\n} yy")) != NULL;) {
        at += strlen("\n} ");
        rename_type(out, prefix, arena_string(out->arena, at, strcspn(at, ";[ ")));
    }
    text_add(out, MARK_OPTIONAL_END);
}

void emit_renames(Text *out, const Emitter *emitter, const char *runtime)
{
    const char *prefix = emitter->settings->name_prefix;
    if (strcmp(emitter->upper_prefix, "YY") != 0)
        text_printf(out, "#define YYSTYPE %sSTYPE\n", emitter->upper_prefix);
    if (strcmp(emitter->upper_prefix, "YY") != 0 && emitter->settings->locations)
        text_printf(out, "#define YYLTYPE %sLTYPE\n", emitter->upper_prefix);
    if (strcmp(prefix, "yy") == 0)
        return;
    rename_each(out, prefix, renamed_functions, COUNT_OF(renamed_functions));
    if (!emitter->features.pure)
        rename_each(out, prefix, renamed_variables, COUNT_OF(renamed_variables));
    if (emitter->features.push)
        rename_each(out, prefix, renamed_for_push, COUNT_OF(renamed_for_push));
    if (emitter->scanner != NULL)
        rename_each(out, prefix, renamed_for_scanner, COUNT_OF(renamed_for_scanner));
    if (emitter->settings->tree)
        emit_tree_renames(out, emitter);
    if (emitter->features.rich)
        rename_each(out, prefix, (const char *const[]){"diagnostic_format"}, 1);
    rename_private_types(out, prefix, runtime);
}

void emit_special_token_macros(Text *out, const Emitter *emitter)
{
    const bool renamed = strcmp(special_name(emitter, "YY"), "YY") != 0;
    if (renamed)
        text_add(out, "#ifndef YYEMPTY\n#define YYEMPTY (-2)\n#endif\n");
    for (SymbolId token = 0; token <= SYMBOL_UNDEFINED; token++)
        if (renamed || !is_special(emitter, token))
            text_printf(out, "#ifndef %s\n#define %s %d\n#endif\n", special_tokens[token],
                        special_tokens[token], emitter->grammar->symbols[token].code);
}
