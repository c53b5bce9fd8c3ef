#include "cli/option_table.h"

#include "cli/style.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef enum {
    FLAG_DEBUG,
    FLAG_LOCATIONS,
    FLAG_NO_LINES,
    FLAG_STATS,
    FLAG_TOKEN_TABLE,
    FLAG_YACC
} OptionFlag;
typedef enum { NO_DATA_FILES, NO_TRANSLATIONS, NO_TRACE, NO_XML } Refusal;

static void set_flag(Options *options, const Argument *argument)
{
    Presets *presets = &options->presets;
    bool *const flags[] = {
        [FLAG_DEBUG] = &presets->trace,
        [FLAG_LOCATIONS] = &presets->locations,
        [FLAG_NO_LINES] = &presets->no_lines,
        [FLAG_STATS] = &options->stats,
        [FLAG_TOKEN_TABLE] = &presets->token_table,
        [FLAG_YACC] = &presets->yacc,
    };
    *flags[argument->variant] = true;
}

static void refuse_option(Options *options, const Argument *argument)
{
    static const char *const reasons[] = {
        [NO_DATA_FILES] = "pici needs no data files",
        [NO_TRANSLATIONS] = "pici has no translations",
        [NO_TRACE] = "use --stats",
        [NO_XML] = "for XML, use --json or --html instead",
    };
    (void)options;
    diag_error(argument->diag, (Span){0}, "%s is not supported: %s", argument->option,
               reasons[argument->variant]);
}

void ignore_option(Options *options, const Argument *argument)
{
    (void)options;
    (void)argument;
}

static void require_language(Options *options, const Argument *argument)
{
    options->presets.language = argument->value;
    check_language(argument->diag, argument->value, (Span){0});
}

static void set_skeleton(Options *options, const Argument *argument)
{
    options->presets.skeleton = argument->value;
}

/* NAME, NAME=keyword, NAME={code} or NAME="string" */
static void add_definition(Options *options, const Argument *argument)
{
    Arena *arena = argument->arena;
    const size_t name_length = strcspn(argument->value, "=");
    const char *value = argument->value + name_length + (argument->value[name_length] == '=');
    const size_t length = strlen(value);
    Definition definition = {.name = arena_string(arena, argument->value, name_length),
                             .value = value,
                             .origin = (Origin)argument->variant};
    if (length >= 2 && value[0] == '{' && value[length - 1] == '}')
        definition.form = FORM_BRACES;
    if (length >= 2 && value[0] == '"' && value[length - 1] == '"')
        definition.form = FORM_STRING;
    if (definition.form != FORM_KEYWORD)
        definition.value = arena_string(arena, value + 1, length - 2);
    PUSH(arena, &options->presets.definitions, definition);
}

static void set_name_prefix(Options *options, const Argument *argument)
{
    options->presets.name_prefix = argument->value;
}

static void set_limit(Options *options, const Argument *argument)
{
    const char *names[LIMIT_COUNT];
    for (int limit = 0; limit < LIMIT_COUNT; limit++)
        names[limit] = limit_name((Limit)limit);
    const size_t length = strcspn(argument->value, "=");
    const int limit = choose_word(argument, arena_string(argument->arena, argument->value, length),
                                  names, LIMIT_COUNT);
    if (limit == NO_WORD)
        return;
    const char *digits = argument->value + length + (argument->value[length] == '=');
    char *end = NULL;
    errno = 0;
    const long most = strtol(digits, &end, 10);
    if (errno == 0 && *end == '\0' && most >= 1 && most <= limit_ceiling((Limit)limit))
        options->limits.most[limit] = (int)most;
    else
        diag_error(argument->diag, (Span){0}, "--limit=%s=N needs a number from 1 to %d",
                   names[limit], limit_ceiling((Limit)limit));
}

static StringVector listed_words(Arena *arena, const char *(*word_at)(int))
{
    StringVector words = {0};
    for (int i = 0; word_at(i) != NULL; i++)
        PUSH(arena, &words, word_at(i));
    return words;
}

static void select_reports(Options *options, const Argument *argument)
{
    const StringVector choices = listed_words(argument->arena, report_word);
    const StringVector words =
        split_at_commas(argument->arena, argument->value != NULL ? argument->value : "states");
    for (int i = 0; i < words.count; i++)
        if (!report_select(&options->report, words.items[i]))
            choose_word(argument, words.items[i], choices.items, choices.count);
}

static void disable_passes(Options *options, const Argument *argument)
{
    const StringVector choices = listed_words(argument->arena, flow_pass_name);
    const StringVector words = split_at_commas(argument->arena, argument->value);
    for (int i = 0; i < words.count; i++) {
        if (flow_pass_is_retired(words.items[i]))
            continue;
        const int pass = choose_word(argument, words.items[i], choices.items, choices.count);
        if (pass != NO_WORD)
            options->flow.disabled |= 1U << (unsigned)pass;
    }
}

static void choose_backend(Options *options, const Argument *argument)
{
    static const char *const names[] = {"direct", "table"};
    const int index = choose_word(argument, argument->value, names, COUNT_OF(names));
    if (index != NO_WORD)
        options->backend = (Backend)index;
}

static void choose_layout(Options *options, const Argument *argument)
{
    static const char *const names[] = {"auto", "single", "split"};
    const int index = choose_word(argument, argument->value, names, COUNT_OF(names));
    if (index != NO_WORD)
        options->flow.layout = (Layout)index;
}

/* As with a C compiler; every level above 0 is the default. */
static void choose_level(Options *options, const Argument *argument)
{
    static const char *const names[] = {"0", "1", "2", "3"};
    options->flow.plain = argument->value != NULL &&
                          choose_word(argument, argument->value, names, COUNT_OF(names)) == 0;
}

static void generate_profile(Options *options, const Argument *argument)
{
    options->generates_profile = true;
    options->flow.profile_output = argument->value;
}

static void use_profile(Options *options, const Argument *argument)
{
    options->profile_input = argument->value;
}

static void request_file(Options *options, const Argument *argument)
{
    const FileKind kind = (FileKind)argument->variant;
    options->wanted[kind] = true;
    if (argument->value != NULL && (argument->value[0] != '\0' || kind == FILE_PARSER))
        options->paths[kind] = argument->value;
}

static void request_fixed_names(Options *options, const Argument *argument)
{
    (void)argument;
    options->paths[FILE_PARSER] = "y.tab.c";
}

static void set_file_prefix(Options *options, const Argument *argument)
{
    options->file_prefix = argument->value;
}

static void add_prefix_map(Options *options, const Argument *argument)
{
    if (strchr(argument->value, '=') == NULL)
        diag_error(argument->diag, (Span){0}, "%s needs OLD=NEW", argument->option);
    else
        PUSH(argument->arena, &options->prefix_maps, argument->value);
}

void choose_task(Options *options, const Argument *argument)
{
    const Task task = (Task)argument->variant;
    if (options->task > TASK_CHECK && options->task != task && task < TASK_HELP)
        diag_error(argument->diag, (Span){0},
                   "%s does not go with an earlier option that also replaces the parser",
                   argument->option);
    options->task = task;
}

static void choose_correction(Options *options, const Argument *argument)
{
    choose_task(options, argument);
    options->correct = true;
}

static void choose_bench(Options *options, const Argument *argument)
{
    choose_task(options, argument);
    options->bench.token_path = argument->value;
}

static void choose_parse(Options *options, const Argument *argument)
{
    choose_task(options, argument);
    options->parsed_path = argument->value;
}

static void choose_tree_format(Options *options, const Argument *argument)
{
    static const char *const names[] = {"sexp", "json"};
    const int index = choose_word(argument, argument->value, names, COUNT_OF(names));
    if (index != NO_WORD)
        options->tree_format = (TreeFormat)index;
}

static void add_bench_setting(Options *options, const Argument *argument)
{
    PUSH(argument->arena, &options->bench.settings, argument->value);
}

static const OptionSpec bison_options[] = {
    {"--color", 0, OPTIONAL_VALUE, apply_color, 0},
    {"--debug", 't', NO_VALUE, set_flag, FLAG_DEBUG},
    {"--define", 'D', REQUIRED_VALUE, add_definition, ORIGIN_OPTION},
    {"--defines", 0, OPTIONAL_VALUE, request_file, FILE_HEADER},
    {"--feature", 'f', OPTIONAL_VALUE, apply_features, 0},
    {"--file-prefix", 'b', REQUIRED_VALUE, set_file_prefix, 0},
    {"--file-prefix-map", 'M', REQUIRED_VALUE, add_prefix_map, 0},
    {"--fixed-output-files", 0, NO_VALUE, request_fixed_names, 0},
    {"--force-define", 'F', REQUIRED_VALUE, add_definition, ORIGIN_FORCED},
    {"--graph", 'g', OPTIONAL_VALUE, request_file, FILE_GRAPH},
    {"--header", 'H', OPTIONAL_VALUE, request_file, FILE_HEADER},
    {NULL, 'd', NO_VALUE, request_file, FILE_HEADER},
    {"--help", 'h', NO_VALUE, choose_task, TASK_HELP},
    {"--html", 0, OPTIONAL_VALUE, request_file, FILE_HTML},
    {"--language", 'L', REQUIRED_VALUE, require_language, 0},
    {"--locations", 0, NO_VALUE, set_flag, FLAG_LOCATIONS},
    {"--name-prefix", 'p', REQUIRED_VALUE, set_name_prefix, 0},
    {"--no-lines", 'l', NO_VALUE, set_flag, FLAG_NO_LINES},
    {"--output", 'o', REQUIRED_VALUE, request_file, FILE_PARSER},
    {"--output-file", 0, REQUIRED_VALUE, request_file, FILE_PARSER},
    {"--print-datadir", 0, NO_VALUE, refuse_option, NO_DATA_FILES},
    {"--print-localedir", 0, NO_VALUE, refuse_option, NO_TRANSLATIONS},
    {"--report", 'r', REQUIRED_VALUE, select_reports, 0},
    {"--report-file", 0, REQUIRED_VALUE, request_file, FILE_REPORT},
    {"--skeleton", 'S', REQUIRED_VALUE, set_skeleton, 0},
    {"--style", 0, REQUIRED_VALUE, ignore_option, 0},
    {"--token-table", 'k', NO_VALUE, set_flag, FLAG_TOKEN_TABLE},
    {"--trace", 'T', OPTIONAL_VALUE, refuse_option, NO_TRACE},
    {"--update", 'u', NO_VALUE, choose_task, TASK_UPDATE},
    {"--verbose", 'v', NO_VALUE, select_reports, 0},
    {"--version", 'V', NO_VALUE, choose_task, TASK_VERSION},
    {"--warnings", 'W', OPTIONAL_VALUE, apply_warnings, 0},
    {"--xml", 'x', OPTIONAL_VALUE, refuse_option, NO_XML},
    {"--yacc", 'y', NO_VALUE, set_flag, FLAG_YACC},
};

static const OptionSpec own_options[] = {
    {"--backend", 0, REQUIRED_VALUE, choose_backend, 0},
    {"--bench", 0, OPTIONAL_VALUE, choose_bench, TASK_BENCH},
    {"--bench-with", 0, REQUIRED_VALUE, add_bench_setting, 0},
    {"--classify", 0, NO_VALUE, choose_task, TASK_CLASSIFY},
    {"--correct", 0, NO_VALUE, choose_correction, TASK_INTERPRET},
    {"--disable-pass", 0, REQUIRED_VALUE, disable_passes, 0},
    {"--interpret", 0, NO_VALUE, choose_task, TASK_INTERPRET},
    {"--json", 0, OPTIONAL_VALUE, request_file, FILE_JSON},
    {"--layout", 0, REQUIRED_VALUE, choose_layout, 0},
    {"--limit", 0, REQUIRED_VALUE, set_limit, 0},
    {"--nfa", 0, OPTIONAL_VALUE, request_file, FILE_NFA},
    {NULL, 'O', OPTIONAL_VALUE, choose_level, 0},
    {"--parse", 0, REQUIRED_VALUE, choose_parse, TASK_PARSE},
    {"--parse-format", 0, REQUIRED_VALUE, choose_tree_format, 0},
    {"--profile-generate", 0, OPTIONAL_VALUE, generate_profile, 0},
    {"--profile-use", 0, REQUIRED_VALUE, use_profile, 0},
    {"--stats", 0, NO_VALUE, set_flag, FLAG_STATS},
    {"--expand", 0, NO_VALUE, choose_task, TASK_EXPAND},
    {"--strip", 0, NO_VALUE, choose_task, TASK_STRIP},
};

static void add_option_specs(Arena *arena, OptionTable *table, const OptionSpec *specs, int count)
{
    for (int i = 0; i < count; i++)
        PUSH(arena, &table->specs, specs[i]);
}

OptionTable grammar_option_table(Arena *arena)
{
    OptionTable table = {.borrowed_count = COUNT_OF(bison_options)};
    add_option_specs(arena, &table, bison_options, COUNT_OF(bison_options));
    add_option_specs(arena, &table, own_options, COUNT_OF(own_options));
    return table;
}

void add_common_options(Arena *arena, OptionTable *table)
{
    const OptionTable all = grammar_option_table(arena);
    table->borrowed_count = table->specs.count;
    for (int i = 0; i < all.specs.count; i++) {
        const OptionSpec spec = all.specs.items[i];
        if (spec.apply == apply_color || spec.apply == apply_warnings || spec.apply == set_limit ||
            spec.apply == apply_features || (spec.apply == set_flag && spec.variant == FLAG_STATS))
            PUSH(arena, &table->specs, spec);
    }
}
