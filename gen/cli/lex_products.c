#include "cli/lex_products.h"

#include "cli/input.h"
#include "emit/lex/emit.h"
#include "lex/backup.h"

Source *lex_job_source(Job *job)
{
    const StringVector *paths = &job->options->lex_paths;
    Source *first = job_source(job);
    if (paths->count == 1)
        return first;
    Text all = {.arena = job->arena};
    VECTOR(LineMark) marks = {0};
    text_append(&all, first->text, (size_t)first->length);
    for (int i = 1; i < paths->count; i++) {
        Text bytes = {.arena = job->arena};
        if (!read_input_file(&bytes, paths->items[i], &job->options->limits, job->diag))
            return NULL;
        const Source *next =
            source_keeping_returns(job->arena, paths->items[i], text_string(&bytes), bytes.length);
        PUSH(job->arena, &marks, (LineMark){(int)all.length, 1, next->path});
        text_append(&all, next->text, (size_t)next->length);
        if (all.length > (size_t)job->options->limits.most[LIMIT_FILE_SIZE]) {
            limit_exceeded(job->diag, &job->options->limits, LIMIT_FILE_SIZE, (Span){0});
            return NULL;
        }
    }
    Source *source = source_keeping_returns(job->arena, first->path, text_string(&all), all.length);
    for (int i = 0; i < marks.count; i++)
        PUSH(job->arena, &source->marks, marks.items[i]);
    return source;
}

void add_lex_products(Job *job, const LexMachine *machine)
{
    const LexSettings *settings = &machine->spec->settings;
    const bool prints = lex_has(settings, LEX_STDOUT);
    const char *path = settings->strings[LEX_OUTFILE];
    if (path == NULL)
        path = prints ? "<stdout>" : arena_printf(job->arena, "lex.%s.c", lex_prefix(settings));
    const Text scanner = emit_lex_scanner(job->arena, machine, path);
    *job_output(job, prints ? "-" : path) = scanner;

    const char *header = settings->strings[LEX_HEADER_FILE];
    if (header != NULL) {
        const Text text = emit_lex_header(job->arena, machine, header);
        *job_output(job, header) = text;
    }
    const char *backup = settings->strings[LEX_BACKUP_FILE];
    if (backup != NULL || lex_has(settings, LEX_BACKUP))
        write_lex_backup(job_output(job, backup != NULL ? backup : "lex.backup"), machine);
    job->stats.scanner_rules = machine->match_count;
    job->stats.scanner_states = machine->dfa.state_count - 1;
    job->is_verbose = lex_has(settings, LEX_VERBOSE);
}
