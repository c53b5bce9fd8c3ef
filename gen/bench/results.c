/* Checks that the parsers agree, and prints what was measured. */
#include "bench/contest.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static bool contestants_agree(const Contest *contest)
{
    const Contestant *direct = &contest->plan.contestants.items[0];
    bool agree = true;
    for (int i = 1; i < contest->plan.contestants.count; i++) {
        const Contestant *other = &contest->plan.contestants.items[i];
        if (other->absence != NULL || other->dialect == DIALECT_REFERENCE ||
            (other->checksum == direct->checksum && other->rejected == direct->rejected))
            continue;
        agree = false;
        diag_error(contest->workshop.diag, (Span){0},
                   "%s and direct disagree: checksums %lx and %lx, with %ld and %ld rejected "
                   "sentences",
                   other->name, other->checksum, direct->checksum, other->rejected,
                   direct->rejected);
        if (other->generator != NULL && contest->grammar->settings.lr_type_is_default)
            diag_note(contest->workshop.diag, (Span){0},
                      "%s builds LALR; to compare like with like, add -Dlr.type=lalr", other->name);
    }
    return agree;
}

/* Bison where it ran, else the table parser, else the direct parser itself. */
static const Contestant *bench_baseline(const BenchPlan *plan)
{
    const Contestant *baseline = &plan->contestants.items[0];
    for (int i = 0; i < plan->contestants.count; i++) {
        const Contestant *contestant = &plan->contestants.items[i];
        if (contestant->absence == NULL && strcmp(contestant->name, "bison") == 0)
            return contestant;
        if (strcmp(contestant->name, "table") == 0)
            baseline = contestant;
    }
    return baseline;
}

static void print_bench_table(const Contest *contest)
{
    const BenchPlan *plan = &contest->plan;
    const Contestant *baseline = bench_baseline(plan);
    int width = (int)strlen("parser");
    for (int i = 0; i < plan->contestants.count; i++)
        if ((int)strlen(plan->contestants.items[i].name) > width)
            width = (int)strlen(plan->contestants.items[i].name);

    printf("%s: %d sentences, %d tokens; %s%s %s; best of %d passes\n\n",
           contest->grammar->source->path, contest->sentence_count, contest->token_count, plan->cc,
           plan->variant == VARIANT_CXX ? " -x c++" : "", plan->cflags, plan->passes);
    printf("%-*s  ns/token    speed  generate s    MB  compile s    MB  code KB\n", width,
           "parser");
    for (int i = 0; i < plan->contestants.count; i++) {
        const Contestant *row = &plan->contestants.items[i];
        if (row->absence != NULL)
            printf("%-*s  %s\n", width, row->name, row->absence);
        else
            printf("%-*s  %8.2f  %6.2fx  %10.3f %5.0f  %9.2f %5.0f  %7.1f\n", width, row->name,
                   row->nanoseconds, baseline->nanoseconds / row->nanoseconds,
                   row->generation.seconds, row->generation.megabytes, row->compilation.seconds,
                   row->compilation.megabytes, row->code_bytes / 1024);
    }
}

/* A line for each parser, with tabs between the columns of the table. */
static void record_bench_figures(const Contest *contest)
{
    const BenchPlan *plan = &contest->plan;
    FILE *file = fopen(plan->record, "a");
    for (int i = 0; file != NULL && i < plan->contestants.count; i++) {
        const Contestant *row = &plan->contestants.items[i];
        fprintf(file, "%s\t%s\t", contest->grammar->source->path, row->name);
        if (row->absence != NULL)
            fprintf(file, "%s\n", row->absence);
        else
            fprintf(file, "%f\t%f\t%f\t%f\t%f\t%.0f\n", row->nanoseconds, row->generation.seconds,
                    row->generation.megabytes, row->compilation.seconds, row->compilation.megabytes,
                    row->code_bytes);
    }
    if (file == NULL || fclose(file) != 0)
        diag_error(contest->workshop.diag, (Span){0}, "cannot write %s: %s", plan->record,
                   strerror(errno));
}

void contest_report(const Contest *contest)
{
    print_bench_table(contest);
    fflush(stdout);
    if (!contestants_agree(contest))
        return;
    const long rejected = contest->plan.contestants.items[0].rejected;
    if (rejected > 0)
        printf("\nThe parsers agree, and reject %ld of the sentences.\n", rejected);
    else
        printf("\nThe parsers agree, and accept every sentence.\n");
    if (contest->plan.record != NULL)
        record_bench_figures(contest);
}
