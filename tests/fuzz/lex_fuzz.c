/* libFuzzer target: a flex file, from bytes to the text of every output.
 *
 * The input's last byte chooses the options. Besides having no crash, leak or undefined behaviour,
 * a run must give a scanner exactly if it reports no error. */
#include "fuzz.h"
#include "pipeline.h"

static Options lex_options_for(Arena *arena, unsigned choice, Diagnostics *diag)
{
    static const char *const dialects[] = {"-8", "-i", "-l", "-X"};
    static const char *const interfaces[] = {"-I", "-Cf", "--reentrant", "--header-file=fuzz.h"};
    static const char *const extras[] = {"-L",         "-s",       "-b",       "-d",
                                         "--yylineno", "--reject", "--yymore", "--array"};
    const char *const arguments[] = {
        "flex",
        "--limit=scanner-states=500",
        "fuzz.l",
        dialects[choice % 4],
        interfaces[choice / 4 % 4],
        extras[choice / 16 % 8],
    };
    return parse_options(arena, COUNT_OF(arguments), arguments, diag);
}

static void fuzz_in_arena(Arena *arena, const uint8_t *data, size_t size)
{
    Diagnostics *diag = diag_create(arena, NULL);
    const Options options = lex_options_for(arena, data[size - 1], diag);
    require(!diag_failed(diag), "the options are valid");
    Text input = {.arena = arena};
    text_append(&input, (const char *)data, size - 1);

    Job job = {arena, &options, diag, input, .stats = stats_start()};
    run_lex_pipeline(&job);
    require(diag_failed(diag) == (job.outputs.count == 0),
            "a run gives either a scanner or a message");
}
