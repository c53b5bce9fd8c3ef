/* A name that the grammar declares is the author's own. So may be one that it does not declare, if
 * there is a header, a conditional or an `extern` that pici cannot see through. Then the hint is a
 * mere note, which even -Werror lets pass. */
#include "scanner/flex_habits.h"

#include "base/interner.h"
#include "base/text.h"
#include "grammar/token_names.h"
#include "scanner/mentions.h"

#include <ctype.h>
#include <string.h>

typedef enum { USED_ANYHOW, USED_AS_FUNCTION, USED_AS_STATEMENT, USED_OUTSIDE_PATTERNS } HabitUse;

typedef struct {
    const char *names; /* Each between spaces. */
    HabitUse use;
    const char *hint;
} FlexHabit;

static const FlexHabit flex_habits[] = {
    {" BEGIN ", USED_AS_STATEMENT, "write YYBEGIN(MODE)"},
    {" ECHO ", USED_AS_STATEMENT, "write fwrite(yytext, 1, yyleng, stdout)"},
    {" REJECT ", USED_AS_STATEMENT, "give text back with YYLESS(n), or look ahead with r(?=s)"},
    {" yy_push_state ", USED_AS_FUNCTION, "write YYPUSH_MODE(MODE)"},
    {" yy_pop_state ", USED_AS_FUNCTION, "write YYPOP_MODE()"},
    {" YY_START YYSTATE yy_top_state ", USED_ANYHOW, "compare YYMODE with YYMODE_NAME"},
    {" yyless ", USED_AS_FUNCTION, "write YYLESS(n)"},
    {" yymore ", USED_AS_FUNCTION, "write YYMORE()"},
    {" yyterminate ", USED_AS_FUNCTION, "write 'return YYEOF;'"},
    {" unput ", USED_AS_FUNCTION, "YYLESS(n) gives the end of the match back"},
    {" input yyinput ", USED_AS_FUNCTION, "match the text with a pattern, or in a %mode"},
    {" yylineno yycolumn yyget_lineno ", USED_ANYHOW,
     "with %locations, @$ has the line and column in an action, and yylloc in yyerror"},
    {" yyextra yyget_extra yyscanner ", USED_ANYHOW,
     "declare a %parse-param, which the actions of patterns see too"},
    {" yyin yyrestart yyset_in ", USED_ANYHOW, "call yyparse_file(file)"},
    {" yyout ", USED_ANYHOW, "write to a stream of your own"},
    {" yy_scan_string yy_scan_bytes yy_scan_buffer ", USED_AS_FUNCTION,
     "call yyparse_buffer(text, length)"},
    {" yylex_init yylex_init_extra yylex_destroy yy_delete_buffer ", USED_AS_FUNCTION,
     "leave it out: each parse makes and frees its own scanner"},
    {" yy_create_buffer yy_switch_to_buffer yypush_buffer_state yypop_buffer_state ",
     USED_AS_FUNCTION, "write YYINCLUDE_FILE(path), under %define scanner.include-depth"},
    {" YY_AT_BOL ", USED_AS_FUNCTION, "start a pattern with ^"},
    {" yytext yyleng ", USED_OUTSIDE_PATTERNS,
     "only the action of a pattern has it, and can keep a copy in $$"},
};

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Diagnostics *diag;
    MentionList mentions; /* Those of patterns come first. */
    int pattern_mentions;
    Interner settled; /* Names that are declared, or have had their hint. */
    bool is_opaque;   /* A header or a conditional may give any name a meaning. */
    bool has_macros;
} HabitSurvey;

static void gather_code(HabitSurvey *survey)
{
    const Grammar *grammar = survey->grammar;
    const UserCode *code = &grammar->code;
    const CodeList *const lists[] = {&code->top,
                                     &code->early_prologue,
                                     &code->required,
                                     &code->provided,
                                     &code->late_prologue,
                                     &code->plain,
                                     &code->initial_actions,
                                     &code->epilogue_blocks};
    for (int i = 0; i < grammar->lexicon.patterns.count; i++)
        mentions_add(survey->arena, &survey->mentions, grammar->lexicon.patterns.items[i].action);
    survey->pattern_mentions = survey->mentions.count;
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (int k = 0; k < lists[i]->count; k++)
            mentions_add(survey->arena, &survey->mentions, lists[i]->items[k]);
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
        mentions_add(survey->arena, &survey->mentions, grammar->rules[rule].action);
    mentions_add(survey->arena, &survey->mentions, code->epilogue);
}

static bool follows_word(const Mention *mention, const char *words)
{
    return mention->before == 'a' && is_among(words, mention[-1].name);
}

/* The nearest character before the name that is no blank, star or ampersand. */
static char sign_before_stars(const Mention *mention)
{
    const char *text = mention->span.source->text;
    int at = mention->span.begin;
    while (at > 1 && strchr(" \t\n*&", text[at - 1]) != NULL)
        at--;
    return text[at > 0 ? at - 1 : 0];
}

static bool may_declare(const Mention *mention, int index)
{
    if (mention->before == '*' || mention->before == '&')
        return !mention->is_returned && strchr("{};=", sign_before_stars(mention)) == NULL &&
               (mention->before == '*' || mention->call < 0);
    if (mention->before == '{')
        return index > 1 &&
               (strcmp(mention[-1].name, "enum") == 0 || strcmp(mention[-2].name, "enum") == 0);
    if (mention->before == ',')
        return mention->call < 0;
    return mention->before == 'a' && !follows_word(mention, " return else do case sizeof ");
}

static bool includes_standard_header(const Mention *include)
{
    static const char headers[] = " assert ctype errno float inttypes limits math setjmp signal"
                                  " stdarg stdbool stddef stdint stdio stdlib string strings time ";
    return include->after == '<' && is_among(headers, include[1].name) && include[1].after == '.';
}

static void settle_name(HabitSurvey *survey, const char *name)
{
    intern(&survey->settled, name, strlen(name));
}

static void survey_declarations(HabitSurvey *survey)
{
    const ParameterList *parameters = &survey->grammar->settings.parse_parameters;
    for (int i = 0; i < parameters->count; i++)
        settle_name(survey, parameters->items[i].name);
    for (int i = 0; i < survey->mentions.count; i++) {
        const Mention *mention = &survey->mentions.items[i];
        const bool is_last = i + 1 == survey->mentions.count;
        if (mention->before == '#' && strcmp(mention->name, "include") == 0)
            survey->is_opaque |= is_last || !includes_standard_header(mention);
        else if (mention->before == '#')
            survey->is_opaque |= strncmp(mention->name, "if", 2) == 0;
        else if (mention->is_extern)
            survey->is_opaque = true;
        else if (may_declare(mention, i))
            settle_name(survey, mention->name);
        survey->has_macros |= mention->before == '#' && strcmp(mention->name, "define") == 0;
    }
}

static bool is_used_as(const Mention *mention, HabitUse use, bool is_in_pattern)
{
    const bool starts_statement =
        strchr("{};):", mention->before) != NULL || follows_word(mention, " else ");
    switch (use) {
    case USED_AS_FUNCTION:
        return mention->after == '(' && (is_in_pattern || strcmp(mention->name, "input") != 0);
    case USED_AS_STATEMENT:
        return starts_statement && !mention->is_returned &&
               (strchr(";(", mention->after) != NULL || isalnum((unsigned char)mention->after));
    case USED_OUTSIDE_PATTERNS:
        return !is_in_pattern;
    default:
        return true;
    }
}

/* An impure parser has the two variables of yylex, and the actions of patterns may set them. */
static const char *value_hint(const Settings *settings, const Mention *mention)
{
    const bool is_pointer = mention->before == '*' ||
                            strncmp(mention->span.source->text + mention->span.end, "->", 2) == 0;
    const bool is_global = settings->purity == PURE_NO;
    if (strcmp(mention->name, "yylval") == 0 &&
        (!is_global || (is_pointer && settings->value_kind == VALUE_DIRECTIVE)))
        return "write $$, or $<tag>$, for the token's value";
    if (strcmp(mention->name, "yylloc") == 0 &&
        (!is_global || !settings->locations || (is_pointer && settings->location_type == NULL)))
        return "write @$ for the token's location, which %locations fills in";
    return NULL;
}

static const char *habit_hint(const HabitSurvey *survey, const Mention *mention, bool is_in_pattern)
{
    for (int i = 0; i < COUNT_OF(flex_habits); i++)
        if (is_among(flex_habits[i].names, mention->name))
            return is_used_as(mention, flex_habits[i].use, is_in_pattern) ? flex_habits[i].hint
                                                                          : NULL;
    return is_in_pattern ? value_hint(&survey->grammar->settings, mention) : NULL;
}

static void give_hint(const HabitSurvey *survey, Span span, bool is_doubtful, const char *message)
{
    if (!is_doubtful)
        diag_warning(survey->diag, WARN_OTHER, span, "%s", message);
    else if (diag_enabled(survey->diag, WARN_OTHER))
        diag_remark(survey->diag, span, "%s", message);
}

static void hint_at_name(HabitSurvey *survey, const Mention *mention, bool is_in_pattern)
{
    const char *name = mention->name;
    const char *hint = habit_hint(survey, mention, is_in_pattern);
    const bool is_member =
        mention->before == '.' ||
        (mention->before == '>' && mention->span.source->text[mention->span.begin - 2] == '-');
    if (hint == NULL || is_member || mention->is_in_directive ||
        interner_find(&survey->settled, name, strlen(name)) >= 0 ||
        has_token_named(survey->grammar, name))
        return;
    settle_name(survey, name);
    /* A macro may drop its argument, and old C calls a function that nothing declares. */
    const bool is_doubtful = survey->is_opaque || (survey->has_macros && mention->call >= 0) ||
                             (mention->after == '(' && is_among(" input unput ", name));
    give_hint(
        survey, mention->span, is_doubtful,
        arena_printf(survey->arena, "%s is flex's; with the built-in scanner, %s", name, hint));
}

static bool assigns_to_element(const Mention *array)
{
    const char *at = array->span.source->text + array->span.end;
    at += strcspn(at, "];\n");
    if (array->after != '[' || *at != ']')
        return false;
    at += 1 + strspn(at + 1, " \t");
    return at[0] == '=' && at[1] != '=' && strchr("{};)", array->before) != NULL;
}

/* In flex an action is a case of a switch in a loop. Here it is a function. */
static void hint_at_statement(const HabitSurvey *survey, const Mention *mention)
{
    const bool is_doubtful = survey->is_opaque || survey->has_macros || mention->call >= 0;
    const char *message = NULL;
    if (strcmp(mention->name, "continue") == 0 && mention->enclosure != ENCLOSED_BY_LOOP)
        message = "there is no loop to continue; 'return YYSKIP;' goes on to the next token";
    else if (strcmp(mention->name, "break") == 0 && mention->enclosure == ENCLOSED_BY_NOTHING)
        message = "there is no loop to break; 'return YYSKIP;' goes on to the next token";
    else if (strcmp(mention->name, "yytext") == 0 && assigns_to_element(mention))
        message = "yytext lies in the input, and cannot be changed; work on a copy";
    else if (strcmp(mention->name, "0") == 0 && mention->before == '(' && mention->call >= 0 &&
             strcmp(survey->mentions.items[mention->call].name, "YYBEGIN") == 0)
        message = "modes have no numbers; write YYBEGIN(INITIAL)";
    if (message != NULL && !mention->is_in_directive)
        give_hint(survey, mention->span, is_doubtful, message);
}

void hint_at_flex_habits(Arena *scratch, const Grammar *grammar, Diagnostics *diag)
{
    HabitSurvey survey = {
        .arena = scratch, .grammar = grammar, .diag = diag, .settled = {.arena = scratch}};
    gather_code(&survey);
    survey_declarations(&survey);
    for (int i = 0; i < survey.mentions.count; i++) {
        hint_at_name(&survey, &survey.mentions.items[i], i < survey.pattern_mentions);
        if (i < survey.pattern_mentions)
            hint_at_statement(&survey, &survey.mentions.items[i]);
    }
}
