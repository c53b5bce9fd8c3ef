/* The command line. */
#ifndef PICI_CLI_OPTIONS_H
#define PICI_CLI_OPTIONS_H

#include "bench/bench.h"
#include "emit/parser/emit.h"
#include "interpret/tree_builder.h"
#include "lex/settings.h"
#include "report/report.h"
#include "syntax/read.h"

typedef enum {
    TASK_GENERATE,
    TASK_CHECK, /* -fsyntax-only */
    TASK_UPDATE,
    TASK_STRIP,
    TASK_EXPAND,
    TASK_CLASSIFY,
    TASK_INTERPRET,
    TASK_PARSE,
    TASK_BENCH,
    TASK_HELP, /* From here on, no grammar is needed. */
    TASK_VERSION
} Task;

typedef enum {
    FILE_PARSER,
    FILE_HEADER,
    FILE_REPORT,
    FILE_GRAPH,
    FILE_NFA,
    FILE_JSON,
    FILE_HTML,
    FILE_KIND_COUNT
} FileKind;

typedef struct {
    const char *grammar_path;
    Presets presets;
    DiagnosticStyle style;
    Limits limits;
    Task task;

    const char *paths[FILE_KIND_COUNT]; /* NULL for the default. */
    const char *file_prefix;
    StringVector prefix_maps; /* OLD=NEW */
    ReportKinds report;

    Backend backend;
    FlowOptions flow;
    const char *profile_input; /* main reads it into flow.profile_text. */
    BenchOptions bench;
    const char *parsed_path;
    TreeFormat tree_format;

    LexSettings lex;
    StringVector lex_paths; /* The first is also grammar_path. */
    const char *lex_alias;  /* The program's name, if it is run as flex or lex. */
    bool is_lex;

    bool wanted[FILE_KIND_COUNT];
    bool poses_as_bison;
    bool also_as_yacc; /* Run by make as $(YACC): the makefile may expect y.tab.c. */
    bool generates_profile;
    bool correct;
    bool stats;
} Options;

/* Errors are reported to `diag`. The program's name and the environment also have a say. */
Options parse_options(Arena *arena, int argc, const char *const *argv, Diagnostics *diag);

#endif
