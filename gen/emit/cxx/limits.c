#include "emit/cxx/limits.h"

#include "emit/c_words.h"
#include "emit/cxx/values.h"

/* The function that runs an action does not last for the whole parse. */
static bool needs_lasting_frame(Word word)
{
    static const char *const names[] = {"alloca", "_alloca", "__builtin_alloca",
                                        "setjmp", "_setjmp", "sigsetjmp"};
    for (int i = 0; i < COUNT_OF(names); i++)
        if (c_word_is(word, names[i]))
            return word.before != '.' && word.before != '>';
    return false;
}

static void check_action_words(const Code *action, Diagnostics *diag)
{
    WordReader reader = {.code = action};
    for (Word word; c_next_word(&reader, &word);) {
        if (needs_lasting_frame(word)) {
            diag_error(diag, action->span, "a C++ parser does not support %.*s in an action",
                       (int)word.length, word.text);
            return;
        }
    }
}

static void check_variant_references(const Grammar *grammar, const Code *action, Diagnostics *diag)
{
    for (int i = 0; i < action->pieces.count; i++) {
        const Piece *piece = &action->pieces.items[i];
        if ((piece->kind == PIECE_RESULT || piece->kind == PIECE_VALUE) && piece->tag != NULL &&
            *piece->tag != '\0' && piece->symbol != NO_SYMBOL &&
            variant_type(grammar, piece->symbol) == NULL)
            diag_error(diag, piece->span,
                       "with variants, a symbol without a type has no value; "
                       "declare its type, or write <%s> before the mid-rule action",
                       piece->tag);
    }
}

void check_cxx_limits(const Emitter *emitter, Diagnostics *diag)
{
    const Grammar *grammar = emitter->grammar;
    const FlowOptions *flow = &emitter->options->flow;
    if (flow->profile_output != NULL || flow->profile_text != NULL)
        diag_error(diag, (Span){0}, "a C++ parser does not support --profile-%s",
                   flow->profile_output != NULL ? "generate" : "use");
    for (RuleId id = 0; id < grammar->rule_count; id++) {
        const Code *action = grammar->rules[id].action;
        if (action != NULL)
            check_action_words(action, diag);
        if (action != NULL && emitter->settings->value_kind == VALUE_VARIANT)
            check_variant_references(grammar, action, diag);
    }
}
