#include "emit/parser/survey.h"

#include "base/text.h"
#include "emit/c_words.h"
#include "emit/parser/macros.h"

#include <string.h>

/* Beyond this many words, macros are no longer followed, and every action runs in the frame. */
enum { MOST_WORDS = 20000000, MOST_MACRO_DEPTH = 8 };

typedef enum {
    USES_FRAME = 1, /* Works in yyparse, even if the states are elsewhere. */
    USES_STACK = 2,
    USES_RULE = 4, /* Works in any action. */
    USES_SETJMP = 8,
    USES_ALLOCA = 16,
    USES_STATIC = 32
} Use;

static const struct {
    const char *names;
    unsigned uses;
} telling_names[] = {
    {" alloca _alloca __builtin_alloca strdupa strndupa g_alloca g_newa ",
     USES_FRAME | USES_ALLOCA},
    {" static ", USES_STATIC},
    {" yyresult yyps yypushed_char yypushed_val yypushed_loc ", USES_FRAME},
    {" yyss yyssp yyvs yyls yystate yytoken yystacksize yyerror_range YYPOPSTACK ",
     USES_FRAME | USES_STACK},
    {" yyn yychar yyclearin yyval yyloc YYACCEPT YYABORT YYERROR YYNOMEM return ", USES_RULE},
    {" setjmp _setjmp sigsetjmp __builtin_setjmp getcontext ", USES_SETJMP},
};

static const char frame_labels[] =
    " yyacceptlab yyabortlab yyexhaustedlab yyerrorlab yyerrlab yyerrlab1 yyreturnlab ";

typedef struct {
    int defined_in; /* The number of the last reading that found it. */
    bool is_defined;
    bool is_sought;
    bool is_sought_from_afar;
} Label;

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Survey *survey;
    Macros macros;
    int *macro_read_in;
    Interner label_names;
    VECTOR(Label) labels;
    int reading;
    long words_read;
} Surveyor;

/* What one piece of code does, with all the macros that it uses. */
typedef struct {
    unsigned uses;
    IntVector gotos;
    IntVector labels;
    Tie tie;
} Findings;

static bool is_among(Word word, const char *names)
{
    for (const char *at = strchr(names, ' '); at[1] != '\0'; at = strchr(at + 1, ' '))
        if (at[1] == word.text[0] && strncmp(at + 1, word.text, word.length) == 0 &&
            at[1 + word.length] == ' ')
            return true;
    return false;
}

static int label_number(Surveyor *surveyor, Word word)
{
    const int number = intern(&surveyor->label_names, word.text, word.length);
    if (number == surveyor->labels.count)
        PUSH(surveyor->arena, &surveyor->labels, (Label){0});
    return number;
}

/* "&p->member" and "&p[i]" do not, but "p.member" may be an array. */
static bool takes_address(Word word)
{
    return (word.before == '&' && word.after != '-' && word.after != '[') || word.after == '.';
}

/* The body of a macro with parameters, and the name of one of them. */
static bool split_macro(const Code *macro, int position, Piece *body, Word *formal)
{
    *body = macro->pieces.items[0];
    const char *close = memchr(body->text, ')', (size_t)body->length);
    if (close == NULL || body->text[0] != '(')
        return false;
    WordReader reader = {.code = macro};
    for (int i = 0; i <= position; i++)
        if (!c_next_word(&reader, formal) || formal->text > close)
            return false;
    body->length -= (int)(close + 1 - body->text);
    body->text = close + 1;
    return true;
}

/* Also by way of the macros that the word is an argument of, as in "ADDRESS(n)". */
static bool may_take_address(Surveyor *surveyor, Word word, int depth)
{
    if (takes_address(word))
        return true;
    const Opening call = word.call;
    const int macro = call.callee == NULL || depth == MOST_MACRO_DEPTH
                          ? -1
                          : interner_find(&surveyor->macros.names, call.callee, call.callee_length);
    for (int i = 0; macro >= 0 && i < surveyor->macros.bodies.items[macro].count; i++) {
        Piece body;
        Word formal = {.text = ""};
        if (!split_macro(surveyor->macros.bodies.items[macro].items[i], call.commas, &body,
                         &formal))
            continue;
        const Code code = {.pieces = {.items = &body, .count = 1}};
        WordReader reader = {.code = &code, .last = '{'};
        for (Word use; surveyor->words_read++ < MOST_WORDS && c_next_word(&reader, &use);)
            if (use.length == formal.length && memcmp(use.text, formal.text, use.length) == 0 &&
                use.before != '.' && use.before != '>' &&
                may_take_address(surveyor, use, depth + 1))
                return true;
    }
    return false;
}

static bool is_frame_variable(const Surveyor *surveyor, Word word)
{
    const Settings *settings = &surveyor->grammar->settings;
    for (int i = 0; i < settings->parse_parameters.count; i++) {
        const Parameter *parameter = &settings->parse_parameters.items[i];
        if (c_word_is(word, parameter->name))
            return strchr(parameter->declaration, '&') == NULL;
    }
    return settings->purity != PURE_NO && c_word_is(word, "yychar");
}

static void note_word(Surveyor *surveyor, Findings *findings, Word word, Span span)
{
    if (word.before == '.' || word.before == '>') {
        /* Outside yyparse a pure parser's own variables are macros. */
        if (surveyor->grammar->settings.purity != PURE_NO &&
            is_among(word, " yylval yylloc yynerrs "))
            findings->uses |= USES_FRAME;
        return;
    }
    if (word.text[0] == 'y' || word.text[0] == 'Y')
        intern(&surveyor->survey->words, word.text, word.length);
    for (int i = 0; i < COUNT_OF(telling_names); i++)
        findings->uses |= is_among(word, telling_names[i].names) ? telling_names[i].uses : 0;
    if (findings->tie.cause != NULL)
        return;
    if (findings->uses & USES_SETJMP)
        findings->tie = (Tie){"calls setjmp", span};
    else if (is_frame_variable(surveyor, word) && may_take_address(surveyor, word, 0))
        findings->tie = (Tie){arena_printf(surveyor->arena, "may take the address of %.*s",
                                           (int)word.length, word.text),
                              span};
}

static void follow_macro(Surveyor *surveyor, CodeList *waiting, const char *name, size_t length)
{
    const int macro = interner_find(&surveyor->macros.names, name, length);
    if (macro < 0 || surveyor->macro_read_in[macro] == surveyor->reading ||
        surveyor->words_read > MOST_WORDS)
        return;
    surveyor->macro_read_in[macro] = surveyor->reading;
    const CodeList *bodies = &surveyor->macros.bodies.items[macro];
    for (int i = 0; i < bodies->count; i++)
        PUSH(surveyor->arena, waiting, bodies->items[i]);
}

static bool is_label(Word word)
{
    return word.after == ':' && word.starts_statement &&
           !is_among(word, " default public private protected ");
}

/* Reads the code, which may be NULL, and the macros with these names. */
static Findings examine(Surveyor *surveyor, const Code *code, const char *name, const char *alias)
{
    Findings findings = {0};
    CodeList waiting = {0};
    surveyor->reading++;
    if (code != NULL)
        PUSH(surveyor->arena, &waiting, code);
    follow_macro(surveyor, &waiting, name, strlen(name));
    follow_macro(surveyor, &waiting, alias, strlen(alias));
    while (waiting.count > 0) {
        WordReader reader = {.code = waiting.items[--waiting.count], .last = '{'};
        const Span span = code != NULL ? code->span : reader.code->span;
        Word before = {.text = ""};
        for (Word word; c_next_word(&reader, &word); before = word, surveyor->words_read++) {
            note_word(surveyor, &findings, word, span);
            follow_macro(surveyor, &waiting, word.text, word.length);
            if (c_word_is(before, "goto") && is_among(word, frame_labels))
                findings.uses |= USES_FRAME;
            else if (c_word_is(before, "goto"))
                PUSH(surveyor->arena, &findings.gotos, label_number(surveyor, word));
            else if (is_label(word))
                PUSH(surveyor->arena, &findings.labels, label_number(surveyor, word));
        }
    }
    for (int i = 0; i < findings.labels.count; i++) {
        surveyor->labels.items[findings.labels.items[i]].defined_in = surveyor->reading;
        surveyor->labels.items[findings.labels.items[i]].is_defined = true;
    }
    for (int i = 0; i < findings.gotos.count; i++) {
        Label *label = &surveyor->labels.items[findings.gotos.items[i]];
        label->is_sought = true;
        label->is_sought_from_afar |= label->defined_in != surveyor->reading;
        findings.uses |= label->defined_in != surveyor->reading ? USES_FRAME : 0;
    }
    Survey *survey = surveyor->survey;
    survey->jumps |= (findings.uses & USES_SETJMP) != 0;
    survey->reads_stack |= (findings.uses & USES_STACK) != 0;
    if (survey->tie.cause == NULL)
        survey->tie = findings.tie;
    return findings;
}

/* The states use these two macros too, so they cannot be left to yyparse. */
static void examine_step_macros(Surveyor *surveyor)
{
    const char *prefix = surveyor->grammar->settings.name_prefix;
    const char *const names[] = {"yylex", "YYLLOC_DEFAULT"};
    const unsigned barred[] = {USES_FRAME | USES_RULE, USES_FRAME};
    const char *const aliases[] = {arena_printf(surveyor->arena, "%slex", prefix), ""};
    Survey *survey = surveyor->survey;
    for (int i = 0; i < COUNT_OF(names); i++) {
        const unsigned uses = examine(surveyor, NULL, names[i], aliases[i]).uses;
        if (survey->tie.cause == NULL && (uses & barred[i]) != 0)
            survey->tie.cause =
                arena_printf(surveyor->arena, "has a macro %s that needs yyparse", names[i]);
        survey->locating_looks = uses != 0;
        if (uses & USES_STATIC)
            survey->macro_with_static = names[i];
    }
    examine(surveyor, NULL, "yyerror", arena_printf(surveyor->arena, "%serror", prefix));
    survey->grows_by_alloca = examine(surveyor, NULL, "YYMALLOC", "yyoverflow").uses & USES_ALLOCA;
}

/* A label without a goto, or the reverse, is the sign of a macro that was not found. And where
 * actions share a label, a header may well hold one more goto. */
static bool jumps_may_hide(const Surveyor *surveyor)
{
    for (int i = 0; i < surveyor->labels.count; i++) {
        const Label label = surveyor->labels.items[i];
        if (label.is_defined != label.is_sought ||
            (label.is_sought_from_afar && surveyor->macros.misses_header))
            return true;
    }
    return false;
}

static const bool *examine_actions(Surveyor *surveyor)
{
    const Grammar *grammar = surveyor->grammar;
    for (int i = 0; i < grammar->code.initial_actions.count; i++)
        examine(surveyor, grammar->code.initial_actions.items[i], "", "");
    Findings *findings = NEW_ARRAY(surveyor->arena, Findings, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        findings[id] = examine(surveyor, grammar->rules[id].action, "", "");
    const bool all = jumps_may_hide(surveyor) || surveyor->words_read > MOST_WORDS;
    bool *in_frame = NEW_ARRAY(surveyor->arena, bool, grammar->rule_count);
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const IntVector labels = findings[id].labels;
        in_frame[id] = grammar->rules[id].action != NULL && (all || findings[id].uses & USES_FRAME);
        for (int i = 0; i < labels.count; i++)
            in_frame[id] |= surveyor->labels.items[labels.items[i]].is_sought_from_afar;
    }
    return in_frame;
}

static void read_own_text(Surveyor *surveyor, const Code *code)
{
    if (code == NULL)
        return;
    macros_gather(&surveyor->macros, code);
    WordReader reader = {.code = code};
    for (Word word; c_next_word(&reader, &word);) {
        if (word.text[0] != 'y' && word.text[0] != 'Y')
            continue;
        intern(&surveyor->survey->words, word.text, word.length);
        if (word.condition_depth == 0)
            intern(&surveyor->survey->unconditional, word.text, word.length);
    }
}

bool survey_has(const Interner *words, const char *word)
{
    return interner_find(words, word, strlen(word)) >= 0;
}

bool survey_has_forms(const Survey *survey)
{
    const Interner *words = &survey->words;
    return survey_has(words, "YYFORM_START") || survey_has(words, "YYFORM_FIRST") ||
           survey_has(words, "YYFORM_CLEAR") || survey_has(words, "YYFORM_FILL");
}

Survey survey_grammar(Arena *arena, const Grammar *grammar)
{
    Survey survey = {.words = {.arena = arena}, .unconditional = {.arena = arena}};
    Surveyor surveyor = {.arena = arena,
                         .grammar = grammar,
                         .survey = &survey,
                         .macros = macros_create(arena),
                         .label_names = {.arena = arena}};
    const UserCode *code = &grammar->code;
    const CodeList *lists[] = {&code->top,      &code->early_prologue, &code->required,
                               &code->provided, &code->late_prologue,  &code->initial_actions,
                               &code->plain,    &code->epilogue_blocks};
    for (int i = 0; i < COUNT_OF(lists); i++)
        for (int j = 0; j < lists[i]->count; j++)
            read_own_text(&surveyor, lists[i]->items[j]);
    for (RuleId id = 0; id < grammar->rule_count; id++)
        read_own_text(&surveyor, grammar->rules[id].action);
    read_own_text(&surveyor, code->epilogue);
    if (survey_has(&surveyor.macros.names, "yyoverflow"))
        intern(&survey.words, "yyoverflow", strlen("yyoverflow"));
    surveyor.macro_read_in = NEW_ARRAY(arena, int, surveyor.macros.names.keys.count);
    examine_step_macros(&surveyor);
    survey.in_frame = examine_actions(&surveyor);
    survey.includes_own_header = surveyor.macros.includes_own_header;
    survey.may_goto =
        survey.includes_own_header || surveyor.labels.count > 0 || surveyor.words_read > MOST_WORDS;
    return survey;
}
