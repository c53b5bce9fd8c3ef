/* Each action becomes `$$ = N + $1 + $k; sink = sink * 3 + $$;`, where N is the rule's number and k
 * counts the symbols before it. Symbols are renamed so that every generator takes them. */
#include "bench/dialect.h"

#include "base/template.h"

#include <ctype.h>
#include <string.h>

enum { FIRST_USER_TOKEN = SYMBOL_UNDEFINED + 1, FIRST_NAMED_CODE = 256 };

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Dialect dialect;
    BenchVariant variant;
    const char **names;
    Text declarations;
    Text rules;
} DialectWriter;

bool dialect_has_variant(Dialect dialect, BenchVariant variant)
{
    return dialect == DIALECT_BISON || variant == VARIANT_PURE ||
           (dialect == DIALECT_BYACC && variant == VARIANT_IMPURE);
}

int dialect_token_code(const Grammar *grammar, SymbolId token)
{
    if (grammar->settings.raw_tokens && token != SYMBOL_END)
        return FIRST_NAMED_CODE - SYMBOL_ERROR + token;
    return grammar->symbols[token].code;
}

/* YYUNDEF becomes a token that no rule has. */
int dialect_lemon_code(SymbolId token)
{
    return token == SYMBOL_END ? 0 : token - SYMBOL_ERROR;
}

static const char *portable_symbol_name(Arena *arena, const Grammar *grammar, SymbolId id)
{
    const char *identifier = grammar->symbols[id].identifier;
    const char kind = is_token(grammar, id) ? 'T' : 'n';
    if (id == SYMBOL_ERROR)
        return "error";
    if (identifier != NULL && strpbrk(identifier, ".-") == NULL &&
        !isdigit((unsigned char)*identifier))
        return arena_printf(arena, "%c_%s", kind, identifier);
    return arena_printf(arena, "%c%d", kind, id);
}

static const char *precedence_directive(const DialectWriter *writer, Associativity associativity)
{
    if (associativity == ASSOC_LEFT)
        return "%left";
    if (associativity == ASSOC_NONASSOC)
        return "%nonassoc";
    /* Where %precedence leaves a conflict, the shift wins, as it does with %right. */
    return associativity == ASSOC_PRECEDENCE && writer->dialect == DIALECT_BISON ? "%precedence"
                                                                                 : "%right";
}

static void declare_precedence_levels(DialectWriter *writer)
{
    const Grammar *grammar = writer->grammar;
    int highest = 0;
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].precedence > highest)
            highest = grammar->symbols[token].precedence;

    Text *lines = NEW_ARRAY(writer->arena, Text, highest + 1);
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const Symbol *symbol = &grammar->symbols[token];
        Text *line = &lines[symbol->precedence];
        line->arena = writer->arena;
        if (line->length == 0)
            text_add(line, precedence_directive(writer, symbol->associativity));
        text_printf(line, " %s", writer->names[token]);
    }
    for (int level = 1; level <= highest; level++)
        if (lines[level].length > 0)
            text_printf(&writer->declarations, "%s%s\n", text_string(&lines[level]),
                        writer->dialect == DIALECT_LEMON ? "." : "");
}

static void declare_bench_tokens(DialectWriter *writer)
{
    const Grammar *grammar = writer->grammar;
    Text *out = &writer->declarations;
    if (writer->dialect == DIALECT_BISON)
        text_printf(out, "%%token %s 0\n", writer->names[SYMBOL_END]);
    for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++) {
        const char *name = writer->names[token];
        const int code = dialect_token_code(grammar, token);
        if (writer->dialect == DIALECT_LEMON)
            text_printf(out, "%%token %s.\n", name);
        else
            text_printf(out, "%%token %s %d\n", name, code);
    }
}

/* Every symbol has a value, as in the other variants. */
static void declare_variant_types(DialectWriter *writer)
{
    const Grammar *grammar = writer->grammar;
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        if (id != grammar->token_count && !is_written_in_place(&grammar->symbols[id]))
            text_printf(&writer->declarations, "%%type <Number> %s\n", writer->names[id]);
}

static bool has_bench_action(const Rule *rule)
{
    return rule->action != NULL || rule->length == 0;
}

static void write_yacc_action(DialectWriter *writer, RuleId id)
{
    const Rule *rule = &writer->grammar->rules[id];
    const int before = is_written_in_place(&writer->grammar->symbols[rule->lhs])
                           ? rule->action_depth
                           : rule->length;
    const bool needs_type =
        writer->variant == VARIANT_CXX && is_written_in_place(&writer->grammar->symbols[rule->lhs]);
    text_printf(&writer->rules, " %s{ $$ = %d", needs_type ? "<Number>" : "", id);
    if (before > 0)
        text_printf(&writer->rules, " + $1 + $%d", before);
    text_printf(&writer->rules, "; sink = sink * 3 + $$%s; }",
                writer->variant == VARIANT_LOCATIONS ? " + PLACE(@$)" : "");
}

static void write_yacc_rule(DialectWriter *writer, RuleId id)
{
    const Grammar *grammar = writer->grammar;
    const Rule *rule = &grammar->rules[id];
    if (is_written_in_place(&grammar->symbols[rule->lhs]))
        return;
    SymbolId last_token = NO_SYMBOL;
    text_printf(&writer->rules, "%s :", writer->names[rule->lhs]);
    for (int i = 0; i < rule->length; i++) {
        const Symbol *symbol = &grammar->symbols[rule->rhs[i]];
        if (is_written_in_place(symbol))
            write_yacc_action(writer, symbol->rules[0]);
        else
            text_printf(&writer->rules, " %s", writer->names[rule->rhs[i]]);
        if (is_token(grammar, rule->rhs[i]))
            last_token = rule->rhs[i];
    }
    if (rule->precedence_symbol != last_token)
        text_printf(&writer->rules, " %%prec %s",
                    writer->names[rule->precedence_symbol == NO_SYMBOL ? SYMBOL_ERROR
                                                                       : rule->precedence_symbol]);
    if (has_bench_action(rule))
        write_yacc_action(writer, id);
    text_add(&writer->rules, " ;\n");
}

/* Lemon has no mid-rule actions, so their empty rules read the stack. */
static void write_lemon_action(DialectWriter *writer, RuleId id)
{
    const Rule *rule = &writer->grammar->rules[id];
    text_printf(&writer->rules, " { R = %d", id);
    if (rule->length > 0)
        text_printf(&writer->rules, " + A + %s", rule->length > 1 ? "Z" : "A");
    else if (rule->action_depth > 0)
        text_printf(&writer->rules, " + BELOW(%d) + BELOW(0)", rule->action_depth - 1);
    text_add(&writer->rules, "; sink = sink * 3 + R; }");
}

static void write_lemon_rule(DialectWriter *writer, RuleId id)
{
    const Rule *rule = &writer->grammar->rules[id];
    const bool acts = has_bench_action(rule);
    text_printf(&writer->rules, "%s%s ::=", writer->names[rule->lhs], acts ? "(R)" : "");
    for (int i = 0; i < rule->length; i++) {
        text_printf(&writer->rules, " %s", writer->names[rule->rhs[i]]);
        if (acts && (i == 0 || i == rule->length - 1))
            text_add(&writer->rules, i == 0 ? "(A)" : "(Z)");
    }
    /* Left alone, Lemon takes the precedence of the first token that has one. */
    const SymbolId ranked =
        rule->precedence_symbol > SYMBOL_ERROR ? rule->precedence_symbol : SYMBOL_UNDEFINED;
    text_printf(&writer->rules, ". [%s]", writer->names[ranked]);
    if (acts)
        write_lemon_action(writer, id);
    text_char(&writer->rules, '\n');
}

static const char *variant_directives(const DialectWriter *writer)
{
    static const char *const directives[] = {
        [VARIANT_PURE] = "%define api.pure full",
        [VARIANT_IMPURE] = "",
        [VARIANT_LOCATIONS] = "%define api.pure full\n%locations\n%destructor { sink += $$; } <>",
        [VARIANT_PUSH] = "%define api.pure full\n%define api.push-pull push",
        [VARIANT_TRACE] = "%define api.pure full\n%define parse.trace",
        [VARIANT_CXX] = "",
    };
    if (writer->dialect == DIALECT_BYACC && writer->variant == VARIANT_PURE)
        return "%pure-parser";
    return directives[writer->variant];
}

static void write_parser_parts(DialectWriter *writer)
{
    static const char *const lr_types[] = {"lr0", "slr", "lalr", "ielr", "canonical-lr"};
    const Grammar *grammar = writer->grammar;
    const Settings *settings = &grammar->settings;
    if (writer->dialect == DIALECT_BISON && !settings->lr_type_is_default &&
        settings->lr_type >= LR_LALR)
        text_printf(&writer->declarations, "%%define lr.type %s\n", lr_types[settings->lr_type]);
    declare_bench_tokens(writer);
    if (writer->variant == VARIANT_CXX)
        declare_variant_types(writer);
    declare_precedence_levels(writer);
    for (RuleId id = 1; id < grammar->rule_count; id++)
        (writer->dialect == DIALECT_LEMON ? write_lemon_rule : write_yacc_rule)(writer, id);
}

static void write_reference_cases(DialectWriter *writer)
{
    for (SymbolId token = FIRST_USER_TOKEN; token < writer->grammar->token_count; token++)
        text_printf(&writer->rules, "            TOKEN(%d)\n",
                    dialect_token_code(writer->grammar, token));
}

void dialect_write(Text *out, const Grammar *grammar, Dialect dialect, BenchVariant variant,
                   const char *prefix)
{
    static const char *const outlines[] = {
        [DIALECT_BISON] = "templates/bench/yacc.y.in",
        [DIALECT_BYACC] = "templates/bench/yacc.y.in",
        [DIALECT_LEMON] = "templates/bench/lemon.y.in",
        [DIALECT_REFERENCE] = "templates/bench/reference.c.in",
    };
    static const char *const lex_parameters[] = {
        [VARIANT_PURE] = "YYSTYPE *",
        [VARIANT_IMPURE] = "void",
        [VARIANT_LOCATIONS] = "YYSTYPE *, struct YYLTYPE *",
        [VARIANT_PUSH] = "void",
        [VARIANT_TRACE] = "YYSTYPE *",
        [VARIANT_CXX] = "",
    };
    Arena *arena = out->arena;
    const char **names = NEW_ARRAY(arena, const char *, grammar->symbol_count);
    for (SymbolId id = 0; id < grammar->symbol_count; id++)
        names[id] = portable_symbol_name(arena, grammar, id);
    names[SYMBOL_UNDEFINED] = "YYUNDEF";

    DialectWriter writer = {arena, grammar,          dialect,         variant,
                            names, {.arena = arena}, {.arena = arena}};
    if (dialect == DIALECT_REFERENCE)
        write_reference_cases(&writer);
    else
        write_parser_parts(&writer);
    const Hole holes[] = {
        {"prefix", prefix},
        {"directives", variant_directives(&writer)},
        {"lex_parameters", lex_parameters[variant]},
        {"error_parameters", variant == VARIANT_LOCATIONS ? "struct YYLTYPE *, " : ""},
        {"declarations", text_string(&writer.declarations)},
        {"start", names[grammar->start]},
        {"rules", text_string(&writer.rules)},
        {NULL, NULL},
    };
    template_fill(out, variant == VARIANT_CXX ? "templates/bench/cxx.y.in" : outlines[dialect],
                  holes);
}
