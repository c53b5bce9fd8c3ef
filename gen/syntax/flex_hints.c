#include "syntax/flex_hints.h"

#include <string.h>

typedef struct {
    const char *names; /* Each between spaces. */
    const char *hint;
} FlexEquivalent;

static const FlexEquivalent flex_directive_hints[] = {
    {" %x %X ", "declare modes with %mode, as in '%mode COMMENT' and '%skip <COMMENT> /./'"},
    {" %s %S %Start %state ",
     "declare modes with %mode. They are exclusive, so a pattern lists all "
     "of its own, as in '%skip <INITIAL, CODE> /./'"},
    {" %option ", "the built-in scanner has no options of flex's kind"},
    {" %top ", "write '%code top { ... }'"},
    {" %array %pointer ",
     "delete it: yytext always points into the input, and YYCSTRING is a copy"},
};

static const FlexEquivalent flex_option_hints[] = {
    {" caseless case-insensitive ",
     "write the flag i after a pattern, and '%define scanner.case-insensitive' for literals"},
    {" yylineno bison-locations ", "write %locations, and read @$.first_line"},
    {" reentrant bison-bridge ", "write '%define api.pure full'"},
    {" extra-type ", "write %parse-param, whose names the actions of patterns see"},
    {" prefix ", "write '%define api.prefix {NAME}'"},
    {" interactive batch never-interactive always-interactive ", "define YYINTERACTIVE(file)"},
    {" noyywrap nounput noinput nodefault stack 8bit warn ", "nothing is needed"},
};

static const char *flex_equivalent(const FlexEquivalent *table, int count, const char *name)
{
    const size_t length = strlen(name);
    for (int i = 0; i < count && length > 0; i++)
        for (const char *at = strstr(table[i].names, name); at != NULL; at = strstr(at + 1, name))
            if (at[-1] == ' ' && at[length] == ' ')
                return table[i].hint;
    return NULL;
}

static void hint_at_options(Arena *arena, Diagnostics *diag, Span directive)
{
    enum { MOST_OPTIONS = 20 };
    const char *rest = directive.source->text + directive.end;
    for (int count = 0; count < MOST_OPTIONS; count++) {
        rest += strspn(rest, " \t");
        const char *option = arena_string(arena, rest, strcspn(rest, " \t\n="));
        const char *hint = flex_equivalent(flex_option_hints, COUNT_OF(flex_option_hints), option);
        if (hint != NULL)
            diag_note(diag, (Span){0}, "for %s, %s", option, hint);
        rest += strcspn(rest, " \t\n");
    }
}

bool refuse_flex_directive(Arena *arena, Diagnostics *diag, Span directive)
{
    const char *name = span_string(arena, directive);
    const char *hint = flex_equivalent(flex_directive_hints, COUNT_OF(flex_directive_hints), name);
    if (hint == NULL)
        return false;
    diag_error(diag, directive, "%s is flex's; in a grammar, %s", name, hint);
    if (strcmp(name, "%option") == 0)
        hint_at_options(arena, diag, directive);
    return true;
}

void hint_at_bare_pattern(Arena *arena, Diagnostics *diag, Span bracket)
{
    enum { LONGEST_HINTED_LINE = 200 };
    const Span line = span_whole_line(bracket);
    if (line.end - line.begin > LONGEST_HINTED_LINE)
        return;
    const char *before = span_string(arena, (Span){line.source, line.begin, bracket.begin});
    const char *first = before + strspn(before, " \t");
    const size_t length = strcspn(first, " \t:|");
    const size_t gap = strspn(first + length, " \t");
    if (strstr(before, "%pattern") == first || strstr(before, "%skip") == first ||
        strstr(before, "%fragment") == first)
        diag_note(diag, (Span){0}, "a pattern stands between slashes, as in /[0-9]+/");
    else if (*before == '\0')
        diag_note(diag, (Span){0},
                  "a rule of flex's becomes '%%pattern TOKEN /regex/' or '%%skip /regex/' here; "
                  "--lex reads a whole flex file");
    else if (first == before && *first != '%' && gap > 0 && first[length + gap] == '\0')
        diag_note(diag, (Span){0}, "a definition of flex's becomes '%%fragment %.*s /%s/' here",
                  (int)length, first,
                  span_string(arena, (Span){line.source, bracket.begin, line.end}));
}
