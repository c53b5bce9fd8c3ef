#include "cli/style.h"

#include "system/system.h"

#include <stdlib.h>
#include <string.h>

enum { GROUP_CEX = WARNING_COUNT, GROUP_ALL, GROUP_EVERYTHING, GROUP_NONE, WARNING_WORD_COUNT };

static bool skip_prefix(const char **text, const char *prefix)
{
    if (strncmp(*text, prefix, strlen(prefix)) != 0)
        return false;
    *text += strlen(prefix);
    return true;
}

static bool group_holds(int group, Warning category)
{
    if (group == GROUP_CEX)
        return category == WARN_COUNTEREXAMPLES;
    if (group == GROUP_ALL)
        return category != WARN_COUNTEREXAMPLES && category != WARN_DANGLING_ALIAS &&
               category != WARN_YACC;
    return group == (int)category || group >= GROUP_EVERYTHING;
}

/* [no-]error, or [no-][error=]CATEGORY */
static void apply_warning_word(DiagnosticStyle *style, const Argument *argument, const char *word)
{
    bool positive = !skip_prefix(&word, "no-");
    if (strcmp(word, "error") == 0) {
        style->all_are_errors = positive;
        return;
    }
    const bool about_errors = skip_prefix(&word, "error=");
    const char *names[WARNING_WORD_COUNT] = {[GROUP_CEX] = "cex", "all", "everything", "none"};
    for (int category = 0; category < WARNING_COUNT; category++)
        names[category] = warning_name((Warning)category);
    const int group = choose_word(argument, word, names, WARNING_WORD_COUNT);
    positive ^= group == GROUP_NONE;
    const Choice choice = positive ? CHOICE_YES : CHOICE_NO;
    for (int category = 0; category < WARNING_COUNT; category++) {
        if (!group_holds(group, (Warning)category))
            continue;
        if (about_errors)
            style->is_error[category] = choice;
        if (!about_errors || positive)
            style->enabled[category] = choice;
    }
}

void apply_warnings(Options *options, const Argument *argument)
{
    const StringVector words =
        split_at_commas(argument->arena, argument->value != NULL ? argument->value : "all");
    for (int i = 0; i < words.count; i++)
        apply_warning_word(&options->style, argument, words.items[i]);
}

static void apply_feature_word(Options *options, const Argument *argument, const char *word)
{
    enum { CARET = 1, FIXIT = 2, SYNTAX_ONLY = 4, EVERY = CARET | FIXIT | SYNTAX_ONLY };
    static const char *const names[] = {"none",       "all",
                                        "caret",      "diagnostics-show-caret",
                                        "fixit",      "diagnostics-parseable-fixits",
                                        "syntax-only"};
    static const int features[] = {EVERY, EVERY, CARET, CARET, FIXIT, FIXIT, SYNTAX_ONLY};
    const bool negated = skip_prefix(&word, "no-");
    const int index = choose_word(argument, word, names, COUNT_OF(names));
    if (index == NO_WORD)
        return;
    const bool on = negated == (index == 0);
    if (features[index] & CARET)
        options->style.no_caret = !on;
    if (features[index] & FIXIT)
        options->style.print_fixes = on;
    if ((features[index] & SYNTAX_ONLY) && options->task <= TASK_CHECK)
        options->task = on ? TASK_CHECK : TASK_GENERATE;
}

void apply_features(Options *options, const Argument *argument)
{
    const StringVector words =
        split_at_commas(argument->arena, argument->value != NULL ? argument->value : "all");
    for (int i = 0; i < words.count; i++)
        apply_feature_word(options, argument, words.items[i]);
}

bool terminal_wants_color(void)
{
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return (refusal == NULL || refusal[0] == '\0') &&
           (terminal == NULL || strcmp(terminal, "dumb") != 0) && system_has_terminal();
}

void apply_color(Options *options, const Argument *argument)
{
    static const char *const names[] = {"always", "yes", "never", "no", "auto", "tty"};
    const int index = argument->value == NULL
                          ? 0
                          : choose_word(argument, argument->value, names, COUNT_OF(names));
    if (index != NO_WORD)
        options->style.color = index < 2 || (index >= 4 && terminal_wants_color());
    diag_set_style(argument->diag, &options->style);
}
