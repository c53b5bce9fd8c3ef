#include "cli/about.h"

#include "base/template.h"
#include "base/version.h"

#include <string.h>

enum { HELP_INDENT = 2, HELP_WIDTH = 79 };

static const char *wrapped_list(Arena *arena, const char *(*word_at)(int))
{
    Text list = {.arena = arena};
    size_t line_start = 0;
    for (int i = 0; word_at(i) != NULL; i++) {
        if (list.length - line_start + strlen(word_at(i)) >= HELP_WIDTH) {
            text_char(&list, '\n');
            line_start = list.length;
        }
        text_printf(&list, "%*s%s", list.length == line_start ? HELP_INDENT : 1, "", word_at(i));
    }
    return text_string(&list);
}

static const char *warning_word(int number)
{
    return number < WARNING_COUNT ? warning_name((Warning)number) : NULL;
}

static const char *limit_word(int number)
{
    return number < LIMIT_COUNT ? limit_name((Limit)number) : NULL;
}

static void write_help(Text *out, const Options *options)
{
    const Hole holes[] = {
        {"reports", wrapped_list(out->arena, report_word)},
        {"warnings", wrapped_list(out->arena, warning_word)},
        {"passes", wrapped_list(out->arena, flow_pass_name)},
        {"limits", wrapped_list(out->arena, limit_word)},
        {"version", PICI_VERSION},
        {NULL, NULL},
    };
    template_fill(out, options->is_lex ? "templates/lex_help.txt" : "templates/help.txt", holes);
}

/* Build scripts take the first line apart in many ways, so it is exactly what they expect. */
static void write_version(Text *out, const Options *options)
{
    if (options->lex_alias != NULL)
        text_printf(out, "%s " FLEX_VERSION "\n", options->lex_alias);
    else if (options->poses_as_bison)
        text_add(out, "bison (GNU Bison) " BISON_VERSION "\n"
                      "This is pici " PICI_VERSION
                      ", a separate program that stands in for that release.\n");
    else
        text_add(out, "pici " PICI_VERSION "\n");
}

Text describe_program(Arena *arena, const Options *options)
{
    Text text = {.arena = arena};
    if (options->task == TASK_HELP)
        write_help(&text, options);
    else
        write_version(&text, options);
    return text;
}
