/* Reads arguments as getopt_long does: letters can be grouped, long names can be cut short, and
 * options can follow the file. getopt_long itself is not POSIX, and keeps global state. */
#include "cli/options.h"

#include "base/spelling.h"
#include "cli/file_names.h"
#include "cli/lex_options.h"
#include "cli/style.h"
#include "system/files.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    Arena *arena;
    Diagnostics *diag;
    Options options;
    OptionTable table;
    const char *const *next;
    const char *const *end;
} CommandLine;

/* NULL past the last. */
static const OptionSpec *option_spec(const CommandLine *line, int number)
{
    return number < line->table.specs.count ? &line->table.specs.items[number] : NULL;
}

static void apply_with_value(CommandLine *line, const OptionSpec *spec, const char *written,
                             const char *value)
{
    if (value == NULL && spec->value_rule == REQUIRED_VALUE && line->next < line->end)
        value = *line->next++;
    if (value == NULL && spec->value_rule == REQUIRED_VALUE)
        diag_error(line->diag, (Span){0}, "%s needs a value", written);
    else if (value != NULL && spec->value_rule == NO_VALUE)
        diag_error(line->diag, (Span){0}, "%s takes no value", written);
    else
        spec->apply(&line->options, &(Argument){line->arena, line->diag, written, value, spec->name,
                                                spec->variant});
}

static void report_unknown_option(const CommandLine *line, const char *written, const char *as_long)
{
    Speller speller = {.word = as_long};
    for (int i = 0; option_spec(line, i) != NULL; i++)
        if (option_spec(line, i)->name != NULL)
            speller_offer(&speller, option_spec(line, i)->name);
    diag_error(line->diag, (Span){0}, "unknown option '%s'%s", written,
               speller.best != NULL ? speller_hint(line->arena, &speller)
                                    : "; --help lists the options");
}

static bool is_same_option(const OptionSpec *a, const OptionSpec *b)
{
    return a->apply == b->apply && a->variant == b->variant && a->value_rule == b->value_rule;
}

/* An abbreviation that Bison or flex accepts keeps its meaning, whatever options pici adds. */
static const OptionSpec *find_long_option(const CommandLine *line, const char *name)
{
    int found = -1;
    const OptionSpec *rival = NULL;
    for (int i = 0; option_spec(line, i) != NULL; i++) {
        const OptionSpec *spec = option_spec(line, i);
        if (spec->name == NULL || strncmp(spec->name, name, strlen(name)) != 0)
            continue;
        if (strcmp(spec->name, name) == 0)
            return spec;
        if (found < 0)
            found = i;
        else if (!is_same_option(option_spec(line, found), spec) &&
                 (found < line->table.borrowed_count) == (i < line->table.borrowed_count))
            rival = spec;
    }
    if (found < 0)
        report_unknown_option(line, name, name);
    else if (rival != NULL)
        diag_error(line->diag, (Span){0}, "'%s' could be %s or %s", name,
                   option_spec(line, found)->name, rival->name);
    return found >= 0 && rival == NULL ? option_spec(line, found) : NULL;
}

static void read_long_option(CommandLine *line, const char *word)
{
    const size_t length = strcspn(word, "=");
    const OptionSpec *spec = find_long_option(line, arena_string(line->arena, word, length));
    if (spec != NULL)
        apply_with_value(line, spec, spec->name, word[length] == '=' ? word + length + 1 : NULL);
}

static const OptionSpec *find_letter(const CommandLine *line, char letter)
{
    int i = 0;
    while (option_spec(line, i) != NULL && option_spec(line, i)->letter != letter)
        i++;
    return option_spec(line, i);
}

static void read_letters(CommandLine *line, const char *word)
{
    for (const char *at = word + 1; *at != '\0' && line->options.task < TASK_HELP; at++) {
        const OptionSpec *spec = find_letter(line, *at);
        const char *written = arena_printf(line->arena, "-%c", *at);
        if (spec == NULL) {
            report_unknown_option(line, at == word + 1 ? word : written,
                                  arena_printf(line->arena, "-%s", word));
            return;
        }
        const bool takes_rest = spec->value_rule != NO_VALUE && at[1] != '\0';
        apply_with_value(line, spec, written, takes_rest ? at + 1 : NULL);
        if (takes_rest)
            return;
    }
}

static void read_operand(CommandLine *line, const char *word)
{
    if (line->options.is_lex)
        PUSH(line->arena, &line->options.lex_paths, word);
    else if (line->options.grammar_path != NULL)
        diag_error(line->diag, (Span){0}, "one grammar at a time: '%s' follows '%s'", word,
                   line->options.grammar_path);
    else
        line->options.grammar_path = word;
}

/* Automake runs $(YACC) in a folder ylwrapPID, and looks for y.tab.c there. */
static bool runs_under_ylwrap(Arena *arena)
{
    const char *folder = system_full_path(arena, ".");
    if (folder == NULL || strncmp(base_name(folder), "ylwrap", 6) != 0)
        return false;
    const char *process = base_name(folder) + 6;
    return process[0] != '\0' && process[strspn(process, "0123456789")] == '\0';
}

/* make exports the variables of its own command line. */
static bool runs_as_make_variable(const char *program)
{
    const char *yacc = getenv("YACC");
    return getenv("MAKELEVEL") != NULL && yacc != NULL && strcmp(yacc, program) == 0;
}

static Options initial_options(Arena *arena, const char *program)
{
    Options options = {.limits = limits_default(), .bench.program = program};
    const char *name = base_name(program);
    options.presets.yacc = strstr(name, "yacc") != NULL;
    options.poses_as_bison = options.presets.yacc || strstr(name, "bison") != NULL;
    options.presets.prefers_lalr = options.poses_as_bison;
    options.presets.posixly_correct = getenv("POSIXLY_CORRECT") != NULL;
    options.style.color = terminal_wants_color();
    if (!options.poses_as_bison && runs_under_ylwrap(arena))
        options.presets.yacc = true;
    else if (!options.poses_as_bison && runs_as_make_variable(program))
        options.also_as_yacc = true;
    return options;
}

static void settle_profile(Arena *arena, Options *options, Diagnostics *diag)
{
    const char **output = &options->flow.profile_output;
    if (options->generates_profile && options->profile_input != NULL)
        diag_error(diag, (Span){0}, "--profile-generate and --profile-use exclude each other");
    else if ((options->generates_profile || options->profile_input != NULL) &&
             options->backend == BACKEND_TABLE)
        diag_error(diag, (Span){0}, "a profile needs the direct back end");
    else if (options->generates_profile && (*output == NULL || **output == '\0'))
        *output = arena_printf(arena, "%s.profile", grammar_stem(arena, options));
}

/* Under Bison's names, no file is taken for a flex file. Nor is the value of -o. */
static bool asks_for_lex(const CommandLine *line)
{
    if (line->options.poses_as_bison)
        return false;
    bool asks = is_lex_program(line->options.bench.program);
    for (const char *const *word = line->next; word < line->end && !asks; word++)
        asks = strcmp(*word, "--lex") == 0 ||
               (**word != '-' && is_lex_file(*word) && strcmp(word[-1], "-o") != 0);
    return asks;
}

Options parse_options(Arena *arena, int argc, const char *const *argv, Diagnostics *diag)
{
    const char *program = argc > 0 ? argv[0] : "pici";
    CommandLine line = {arena,
                        diag,
                        initial_options(arena, program),
                        grammar_option_table(arena),
                        argv + (argc > 0),
                        argv + argc};
    if (asks_for_lex(&line)) {
        start_lex_options(arena, &line.options, program);
        line.table = lex_option_table(arena);
    }
    diag_set_style(diag, &line.options.style);
    bool only_operands = false;
    while (line.next < line.end && line.options.task < TASK_HELP) {
        const char *word = *line.next++;
        if (only_operands || word[0] != '-' || word[1] == '\0')
            read_operand(&line, word);
        else if (strcmp(word, "--") == 0)
            only_operands = true;
        else if (word[1] == '-')
            read_long_option(&line, word);
        else
            read_letters(&line, word);
    }
    if (line.options.is_lex && line.options.lex_paths.count == 0)
        read_operand(&line, "-");
    if (line.options.is_lex)
        line.options.grammar_path = line.options.lex_paths.items[0];
    if (line.options.grammar_path == NULL && line.options.task < TASK_HELP && !diag_failed(diag))
        diag_error(diag, (Span){0}, "no grammar file is given; --help shows the usage");
    if (line.options.grammar_path != NULL)
        settle_profile(arena, &line.options, diag);
    diag_set_style(diag, &line.options.style);
    return line.options;
}
