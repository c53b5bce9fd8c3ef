#include "emit/lex/accessors.h"

typedef struct {
    const char *name;
    const char *type;
    const char *value;
    const char *condition;
    bool can_be_set;
    bool is_in_buffer; /* In a reentrant scanner. */
} LexAccessor;

static const LexAccessor lex_accessors[] = {
    {"text", "char *", "yytext", "1", false, false},
    {"leng", "int ", "yyleng", "1", false, false},
    {"in", "FILE *", "yyin", "1", true, false},
    {"out", "FILE *", "yyout", "1", true, false},
    {"debug", "int ", "yy_flex_debug", "1", true, false},
    {"lineno", "int ", "yylineno", "1", true, true},
    {"column", "int ", "yycolumn", "YYOPTION_REENTRANT", true, true},
    {"extra", "YY_EXTRA_TYPE ", "yyextra", "YYOPTION_REENTRANT", true, false},
    {"lval", "YYSTYPE *", "yylval", "YYOPTION_REENTRANT && YYOPTION_BRIDGE", true, false},
    {"lloc", "YYLTYPE *", "yylloc", "YYOPTION_REENTRANT && YYOPTION_LOCATIONS", true, false},
};

static void add_lex_accessor(Text *out, const LexWriter *writer, const LexAccessor *accessor,
                             const char *verb, const char *suffix)
{
    Arena *arena = writer->arena;
    const bool needs_buffer = accessor->is_in_buffer && lex_has(writer->settings, LEX_REENTRANT);
    const Hole holes[] = {{"name", accessor->name},
                          {"type", accessor->type},
                          {"value", accessor->value},
                          {"needs_buffer", needs_buffer ? "1" : "0"},
                          {0}};
    text_printf(out, "#if YYWITH_yy%s_%s && %s\n", verb, accessor->name, accessor->condition);
    add_lex_part(out, writer, arena_printf(arena, "%ster.%s", verb, suffix), holes);
    text_add(out, "#endif\n");
}

static const char *all_lex_accessors(const LexWriter *writer, const char *suffix)
{
    Text out = {.arena = writer->arena};
    for (int i = 0; i < COUNT_OF(lex_accessors); i++) {
        add_lex_accessor(&out, writer, &lex_accessors[i], "get", suffix);
        if (lex_accessors[i].can_be_set)
            add_lex_accessor(&out, writer, &lex_accessors[i], "set", suffix);
    }
    return text_string(&out);
}

const char *lex_accessor_declarations(const LexWriter *writer)
{
    return all_lex_accessors(writer, "h");
}

const char *lex_accessor_definitions(const LexWriter *writer)
{
    return all_lex_accessors(writer, "c");
}
