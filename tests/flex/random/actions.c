/* Random actions. Their steps use the names of probe.h. */
#include "maker.h"

/* A step may only be followed by one of a later stage, or of the same if that is STAGE_ANY. */
typedef enum { STAGE_ANY, STAGE_REJECT, STAGE_LESS, STAGE_LAST } Stage;

typedef struct {
    Feature feature;
    Stage stage;
    const char *text;
} Step;

static const Step steps[] = {
    {WITH_CONDITIONS, STAGE_ANY, "BEGIN(INITIAL);"},
    {WITH_CONDITIONS, STAGE_ANY, "BEGIN SHARED;"},
    {WITH_CONDITIONS, STAGE_ANY, "if (roll(3) == 0) BEGIN(APART);"},
    {WITH_CONDITIONS, STAGE_ANY, "BEGIN((YY_START + 1) % 3);"},
    {WITH_STACK, STAGE_ANY, "if (depth < 60) { depth++; yy_push_state(roll(3) AND_SCANNER); }"},
    {WITH_STACK, STAGE_ANY,
     "if (depth > 0) { depth--; note_number(yy_top_state(SCANNER)); yy_pop_state(SCANNER); }"},
    {WITH_LINE_START, STAGE_ANY, "note_number(YY_AT_BOL());"},
    {WITH_LINE_START, STAGE_ANY, "yy_set_bol(roll(2));"},
    {WITH_LINES, STAGE_ANY, "if (roll(8) == 0) yylineno = 1000;"},
    {WITH_EDITS, STAGE_ANY, "ECHO; puts(\"\");"},
    {WITH_EDITS, STAGE_LAST, "yytext[0] = '#'; NOTE(0);"},
    {WITH_EDITS, STAGE_LAST, "if (yyleng > 0) yytext[--yyleng] = 0; NOTE(0);"},
    {WITH_REJECT, STAGE_REJECT, "if (roll(2)) REJECT;"},
    {WITH_REJECT, STAGE_REJECT, "if (yyleng > 1) REJECT;"},
    {WITH_LESS, STAGE_LESS,
     "if (yyleng > 1) { int n = 1 + roll(yyleng - 1); yyless(n); NOTE(0); }"},
    {WITH_LESS, STAGE_LESS, "if (roll(4) == 0) { yyless(0); NOTE(0); }"},
    {WITH_LESS, STAGE_LESS, "if (yyleng > 2) { yyless(yyleng - 1); yyless(yyleng - 1); NOTE(0); }"},
    {WITH_LESS, STAGE_LESS, "if (yyleng > 1) { keep_first(SCANNER); NOTE(0); }"},
    {WITH_MORE, STAGE_LAST, "if (yyleng < 90) yymore();"},
    {WITH_MORE, STAGE_LAST, "if (roll(2)) yymore();"},
    {WITH_UNPUT, STAGE_LAST, "if (roll(2)) unput(any_byte());"},
    {WITH_UNPUT, STAGE_LAST,
     "if (roll(9) == 0) for (int n = roll(6); n > 0; n--) unput(any_byte());"},
    {WITH_UNPUT, STAGE_LAST, "if (yyleng > 1) { int c = yytext[yyleng - 1]; unput(c); }"},
    {WITH_INPUT, STAGE_LAST, "note_number(INPUT());"},
    {WITH_INPUT, STAGE_LAST, "for (int c = 1; c > 0 && c != ' ';) note_number(c = INPUT());"},
    {WITH_INPUT, STAGE_LAST, "{ int c = INPUT(); note_number(c); if (c > 0) unput(c); }"},
    {WITH_BUFFERS, STAGE_LAST, "if (roll(6) == 0) nest(SCANNER);"},
    {WITH_BUFFERS, STAGE_LAST, "if (roll(6) == 0) unnest(SCANNER);"},
    {WITH_BUFFERS, STAGE_LAST, "if (roll(9) == 0) start_over(SCANNER);"},
    {WITH_BRIDGE, STAGE_ANY, "*yylval = yyleng; yylloc->first_line++;"},
};

static void write_step(Maker *maker, const char *text)
{
    if (maker->has[WITH_HIDDEN_STEPS]) {
        fprintf(maker->steps, "#define STEP_%d %s\n", ++maker->step_count, text);
        fprintf(maker->lexer, "STEP_%d", maker->step_count);
    } else {
        fputs(text, maker->lexer);
    }
}

void write_action(Maker *maker, bool is_shared)
{
    static const char *const nothing[] = {"", " ;", "\t/* nothing } */", " {}", " break;"};
    static const char *const brackets[][3] = {
        {" ", " ", ""}, {" { ", " ", " }"}, {"\t{\n", "\n", "\n}"}, {" %{ ", "\n  ", " %}"}};
    const int rule = ++maker->rule_count;
    if (below(maker, 8) == 0) {
        fprintf(maker->lexer, "%s\n", PICK(maker, nothing));
        return;
    }
    if (below(maker, 8) == 0) {
        fprintf(maker->lexer, " return %d;\n", rule);
        return;
    }
    /* After a shared action in %{ %}, flex leaves YY_USER_ACTION out of the next rule. */
    const char *const *bracket = brackets[below(maker, is_shared ? 3 : 4)];
    fprintf(maker->lexer, "%sNOTE(%d);", bracket[0], rule);
    Stage stage = STAGE_ANY;
    for (int tries = below(maker, 7); tries > 0; tries--) {
        const Step *step = &PICK(maker, steps);
        if (!maker->has[step->feature] || (stage != STAGE_ANY && step->stage <= stage))
            continue;
        stage = step->stage;
        fputs(bracket[1], maker->lexer);
        write_step(maker, step->text);
    }
    if (below(maker, 2) == 0)
        fprintf(maker->lexer, "%sreturn %d;", bracket[1], rule);
    fprintf(maker->lexer, "%s\n", bracket[2]);
}
