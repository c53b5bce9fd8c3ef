/* maker SEED: writes a random scanner as random.l and steps.h, and texts to scan as main.txt and
 * part.txt. It prints the options for the command line. */
#include "maker.h"

#include <stdlib.h>

static void choose_features(Maker *maker)
{
    bool *has = maker->has;
    const int odds = 2 + below(maker, 3);
    for (int feature = 0; feature < FEATURE_COUNT; feature++)
        has[feature] = below(maker, odds) == 0;
    has[WITH_CONDITIONS] |= has[WITH_STACK];
    has[WITH_BRIDGE] &= has[WITH_REENTRANT];
    has[WITH_FULL_TABLES] &= !has[WITH_REJECT];
    /* With %array, flex drops the text that yymore holds whenever it backs up. */
    has[WITH_ARRAY] &= !has[WITH_MORE];
}

static void write_options(Maker *maker)
{
    static const struct {
        Feature feature;
        const char *with;
        const char *without;
    } switches[] = {
        {WITH_CONDITIONS, "%s SHARED\n%x APART\n", ""},
        {WITH_STACK, "%option stack\n", ""},
        {WITH_LINES, "%option yylineno\n", ""},
        {WITH_ARRAY, "%array\n", ""},
        {WITH_REENTRANT, "%option reentrant\n", ""},
        {WITH_BRIDGE, "%option bison-bridge bison-locations\n", ""},
        {WITH_WRAP, "", "%option noyywrap\n"},
        {WITH_OWN_MEMORY, "%option noyyalloc noyyrealloc noyyfree\n", ""},
    };
    static const char *const compressed[] = {"",
                                             "",
                                             "%option batch\n",
                                             "%option interactive\n",
                                             "%option always-interactive\n",
                                             "%option never-interactive\n"};
    static const char *const full[] = {"-Cf", "-CF", "-Cfe", "-CFe"};
    static const char *const others[] = {"",
                                         "",
                                         "",
                                         "%option caseless\n",
                                         "%option prefix=\"r\"\n",
                                         "%option debug\n",
                                         "%option align nounistd\n"};
    fputs("%option 8bit\n", maker->lexer);
    for (size_t i = 0; i < sizeof switches / sizeof *switches; i++)
        fputs(maker->has[switches[i].feature] ? switches[i].with : switches[i].without,
              maker->lexer);
    if (maker->has[WITH_FULL_TABLES])
        puts(PICK(maker, full));
    else
        fputs(PICK(maker, compressed), maker->lexer);
    fputs(PICK(maker, others), maker->lexer);
    if (maker->has[WITH_HIDDEN_STEPS] && maker->has[WITH_REJECT])
        fputs("%option reject\n", maker->lexer);
    if (maker->has[WITH_HIDDEN_STEPS] && maker->has[WITH_MORE])
        fputs("%option yymore\n", maker->lexer);
}

static void write_settings(Maker *maker)
{
#define SETTING(feature) fprintf(maker->steps, "#define " #feature " %d\n", maker->has[feature])
    SETTING(WITH_REENTRANT);
    SETTING(WITH_BRIDGE);
    SETTING(WITH_ARRAY);
    SETTING(WITH_TRAILS);
    SETTING(WITH_WRAP);
    SETTING(WITH_OWN_INPUT);
    SETTING(WITH_USER_ACTION);
    SETTING(WITH_OWN_MEMORY);
    SETTING(WITH_NULS);
    SETTING(WITH_BUFFERS);
    SETTING(WITH_TINY_BUFFERS);
    /* Where flex keeps a state for each byte, its buffers cannot grow. */
    const bool keeps_states = maker->has[WITH_REJECT] || maker->has[WITH_TRAILS];
    const int tiny = (keeps_states ? 100 : maker->has[WITH_UNPUT] ? 12 : 2) + below(maker, 20);
    fprintf(maker->steps, "#define BUFFER_SIZE %d\n", maker->has[WITH_TINY_BUFFERS] ? tiny : 16384);
    if (maker->has[WITH_TINY_BUFFERS] && !keeps_states)
        fprintf(maker->lexer, "%%top{\n#define YY_BUF_SIZE %d\n}\n", tiny);
    fputs("%{\n#include \"steps.h\"\n#include \"probe.h\"\n%}\n", maker->lexer);
}

static void write_definitions(Maker *maker)
{
    for (; maker->definition_count < 2; maker->definition_count++) {
        fprintf(maker->lexer, "d%d\t", maker->definition_count);
        write_regex(maker, 1);
        fputs("\n", maker->lexer);
    }
}

static void write_keywords(Maker *maker)
{
    for (int i = 0, length = 1; i < KEYWORD_COUNT; i++, length += 1 + below(maker, 2)) {
        for (int j = 0; j < length; j++)
            maker->keywords[i][j] = "abcabcabcA_"[below(maker, 11)];
        fputs(maker->keywords[i], maker->lexer);
        write_action(maker, false);
    }
    fputs("[a-zA-Z_][a-zA-Z_0-9]*", maker->lexer);
    write_action(maker, false);
}

/* flex makes a trailing context that follows a shared action a variable one. */
static void write_rule(Maker *maker, const char *prefix)
{
    fputs(prefix, maker->lexer);
    const bool is_shared = !write_pattern(maker, true) && below(maker, 8) == 0;
    if (is_shared) {
        fprintf(maker->lexer, " |\n%s", prefix);
        write_pattern(maker, false);
    }
    write_action(maker, is_shared);
}

static void write_rules(Maker *maker)
{
    static const char *const prefixes[] = {"", "", "<APART>", "<SHARED>", "<*>", "<INITIAL,APART>"};
    const bool has_conditions = maker->has[WITH_CONDITIONS];
    if (below(maker, 3) == 0)
        fputs("    int entries = 0;\n    note_number(++entries);\n", maker->lexer);
    if (maker->has[WITH_KEYWORDS])
        write_keywords(maker);
    for (int count = 3 + below(maker, 7); count > 0; count--)
        write_rule(maker, has_conditions ? PICK(maker, prefixes) : "");
    if (has_conditions) {
        fputs("<APART>{\n", maker->lexer);
        write_rule(maker, "  ");
        fputs(below(maker, 3) == 0 ? "c*" : "[c\\n]", maker->lexer);
        fputs(" NOTE(0); BEGIN(INITIAL);\n", maker->lexer);
        if (below(maker, 2) == 0)
            fputs("<<EOF>> { puts(\"end apart\"); BEGIN(INITIAL); AT_END(); }\n", maker->lexer);
        fputs("}\n", maker->lexer);
    }
    if (below(maker, 2) == 0)
        fputs("<*>.|\\n NOTE(-1);\n", maker->lexer);
    if (below(maker, 2) == 0)
        fputs("<<EOF>> { puts(\"end\"); AT_END(); }\n", maker->lexer);
}

static void write_text(Maker *maker, const char *path, int runs)
{
    static const char bytes[] = "aaaabbbcccAB00_.   \n\n\"/]\x80\xc1";
    const int byte_count = (int)sizeof bytes - !maker->has[WITH_NULS];
    FILE *text = fopen(path, "wb");
    if (text == NULL)
        abort();
    for (; runs > 0; runs--) {
        const int kind = below(maker, 60);
        if (kind < 8 && maker->has[WITH_KEYWORDS])
            fprintf(text, " %s%s", PICK(maker, maker->keywords), kind > 1 ? " " : "");
        const char first = bytes[below(maker, byte_count)];
        const char second = bytes[below(maker, byte_count)];
        for (int count = kind == 8 ? below(maker, 70) : 1; count > 0; count--)
            fputc(count % 7 == 0 ? second : first, text);
    }
    if (fclose(text) != 0)
        abort();
}

int main(int argc, char **argv)
{
    if (argc != 2)
        return 2;
    Maker maker = {.seed = strtoull(argv[1], NULL, 10) * 0x9E3779B97F4A7C15U};
    maker.lexer = fopen("random.l", "w");
    maker.steps = fopen("steps.h", "w");
    if (maker.lexer == NULL || maker.steps == NULL)
        abort();
    choose_features(&maker);
    write_options(&maker);
    write_settings(&maker);
    write_definitions(&maker);
    fputs("%%\n", maker.lexer);
    write_rules(&maker);
    fputs("%%\n#include \"driver.h\"\n", maker.lexer);
    write_text(&maker, "main.txt", below(&maker, 8) == 0 ? 12000 : 700);
    write_text(&maker, "part.txt", below(&maker, 20));
    return (fclose(maker.lexer) | fclose(maker.steps)) != 0;
}
