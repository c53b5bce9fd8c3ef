/* Every %option is a long option too, with and without its "no". */
#include "cli/lex_options.h"

#include "system/files.h"

#include <string.h>

/* Real flex scanners have tens of thousands of states. */
enum { PRESET_LEX_STATES = 100000 };

bool is_lex_program(const char *path)
{
    const char *name = base_name(path);
    return strstr(name, "lex") != NULL && strstr(name, "pici") == NULL;
}

bool is_lex_file(const char *path)
{
    const char *dot = strrchr(base_name(path), '.');
    return dot != NULL &&
           (strcmp(dot, ".l") == 0 || strcmp(dot, ".ll") == 0 || strcmp(dot, ".lex") == 0);
}

void start_lex_options(Arena *arena, Options *options, const char *program)
{
    const char *name = base_name(program);
    const char *dot = strrchr(name, '.');
    const bool is_exe = dot != NULL && equal_but_for_case(dot, ".exe");
    options->is_lex = true;
    options->limits.most[LIMIT_SCANNER_STATES] = PRESET_LEX_STATES;
    if (options->presets.posixly_correct)
        options->lex.flags[LEX_POSIX] = CHOICE_YES;
    if (is_lex_program(program))
        options->lex_alias = is_exe ? arena_string(arena, name, (size_t)(dot - name)) : name;
}

static void apply_lex_option(Options *options, const Argument *argument)
{
    lex_set_option(argument->arena, &options->lex, argument->name + strlen("--"), argument->value,
                   (Span){0}, argument->diag);
}

/* Of the ways to pack tables, only these change what a scanner does. */
static void choose_lex_tables(Options *options, const Argument *argument)
{
    const char *letters = argument->value != NULL ? argument->value : "";
    if (letters[strspn(letters, "aefFmr")] != '\0')
        diag_error(argument->diag, (Span){0}, "-C takes only the letters a, e, f, F, m and r");
    if (strpbrk(letters, "fF") != NULL)
        options->lex.flags[LEX_FULL_TABLES] = CHOICE_YES;
    if (strchr(letters, 'r') != NULL)
        options->lex.flags[LEX_READ] = CHOICE_YES;
}

static void add_lex_macro(Options *options, const Argument *argument)
{
    PUSH(argument->arena, &options->lex.macros, argument->value);
}

static const OptionSpec lex_letter_options[] = {
    {"--7bit", '7', NO_VALUE, apply_lex_option, 0},
    {"--8bit", '8', NO_VALUE, apply_lex_option, 0},
    {"--backup", 'b', NO_VALUE, apply_lex_option, 0},
    {"--batch", 'B', NO_VALUE, apply_lex_option, 0},
    {"--c++", '+', NO_VALUE, apply_lex_option, 0},
    {"--case-insensitive", 'i', NO_VALUE, apply_lex_option, 0},
    {"--debug", 'd', NO_VALUE, apply_lex_option, 0},
    {"--fast", 'F', NO_VALUE, apply_lex_option, 0},
    {"--full", 'f', NO_VALUE, apply_lex_option, 0},
    {"--interactive", 'I', NO_VALUE, apply_lex_option, 0},
    {"--lex-compat", 'l', NO_VALUE, apply_lex_option, 0},
    {"--nodefault", 's', NO_VALUE, apply_lex_option, 0},
    {"--noline", 'L', NO_VALUE, apply_lex_option, 0},
    {"--nowarn", 'w', NO_VALUE, apply_lex_option, 0},
    {"--outfile", 'o', REQUIRED_VALUE, apply_lex_option, 0},
    {"--perf-report", 'p', NO_VALUE, apply_lex_option, 0},
    {"--posix-compat", 'X', NO_VALUE, apply_lex_option, 0},
    {"--prefix", 'P', REQUIRED_VALUE, apply_lex_option, 0},
    {"--reentrant", 'R', NO_VALUE, apply_lex_option, 0},
    {"--skel", 'S', REQUIRED_VALUE, apply_lex_option, 0},
    {"--stdout", 't', NO_VALUE, apply_lex_option, 0},
    {"--verbose", 'v', NO_VALUE, apply_lex_option, 0},
    {"--help", 'h', NO_VALUE, choose_task, TASK_HELP},
    {NULL, '?', NO_VALUE, choose_task, TASK_HELP},
    {"--version", 'V', NO_VALUE, choose_task, TASK_VERSION},
    {NULL, 'C', OPTIONAL_VALUE, choose_lex_tables, 0},
    {NULL, 'D', REQUIRED_VALUE, add_lex_macro, 0},
    {NULL, 'c', NO_VALUE, ignore_option, 0},
    {NULL, 'n', NO_VALUE, ignore_option, 0},
    {"--trace", 'T', NO_VALUE, ignore_option, 0},
    {"--lex", 0, NO_VALUE, ignore_option, 0},
};

/* The variant only tells options apart, for abbreviations. */
static void add_lex_long_option(Arena *arena, OptionTable *table, const char *name, ValueRule rule)
{
    for (int i = 0; i < table->specs.count; i++)
        if (table->specs.items[i].name != NULL && strcmp(table->specs.items[i].name, name) == 0)
            return;
    const OptionSpec spec = {name, 0, rule, apply_lex_option, table->specs.count};
    PUSH(arena, &table->specs, spec);
}

OptionTable lex_option_table(Arena *arena)
{
    OptionTable table = {0};
    for (int i = 0; i < COUNT_OF(lex_letter_options); i++) {
        PUSH(arena, &table.specs, lex_letter_options[i]);
        if (lex_letter_options[i].apply == apply_lex_option)
            table.specs.items[i].variant = i;
    }
    for (int i = 0; lex_option_name(i) != NULL; i++) {
        const char *name = lex_option_name(i);
        const bool takes_value = lex_option_takes_value(name);
        add_lex_long_option(arena, &table, arena_printf(arena, "--%s", name),
                            takes_value ? REQUIRED_VALUE : OPTIONAL_VALUE);
        if (!takes_value)
            add_lex_long_option(arena, &table, arena_printf(arena, "--no%s", name), NO_VALUE);
    }
    add_common_options(arena, &table);
    return table;
}
