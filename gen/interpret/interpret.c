#include "interpret/interpret.h"

#include "interpret/correction.h"
#include "interpret/trace.h"

#include <errno.h>
#include <string.h>

static void print_correction_edit(Text *out, const Grammar *grammar, const Sentence *sentence,
                                  Edit edit)
{
    const Span span = sentence->spans.items[edit.position];
    const char *found = grammar->symbols[token_at(sentence->tokens, edit.position)].name;
    text_printf(out, "%s:%d:%d: ", span.source->path, span_line(span), span_column(span));
    if (edit.kind == EDIT_DELETE)
        text_printf(out, "delete %s", found);
    else if (edit.kind == EDIT_REPLACE)
        text_printf(out, "replace %s with %s", found, grammar->symbols[edit.token].name);
    else
        text_printf(out, "insert %s before %s", grammar->symbols[edit.token].name, found);
    text_printf(out, " (token %d)\n", edit.position + 1);
}

static bool write_correction(Text *out, const Automaton *automaton, const Sentence *sentence,
                             const Limits *limits, Diagnostics *diag)
{
    const Grammar *grammar = automaton->grammar;
    const int most = limits->most[LIMIT_CORRECTION_TOKENS];
    if (sentence->tokens.count > most) {
        limit_exceeded(diag, limits, LIMIT_CORRECTION_TOKENS, sentence->spans.items[most]);
        return false;
    }
    const Correction correction = correct_sentence(out->arena, automaton, sentence->tokens);
    if (correction.outcome == CORRECTION_NONE) {
        diag_error(diag, sentence->spans.items[0], "no sentence of the language is within %d edits",
                   FARTHEST_CORRECTION);
        return false;
    }
    if (correction.outcome == CORRECTION_REJECTED)
        diag_warning(diag, WARN_OTHER, sentence->spans.items[0],
                     "the rules derive this correction, but the parser rejects it because of how "
                     "conflicts are resolved; the search for one that it accepts gave up");
    text_printf(out, "distance: %d\n", correction.edits.count);
    for (int i = 0; i < correction.edits.count; i++)
        print_correction_edit(out, grammar, sentence, correction.edits.items[i]);
    text_add(out, "sentence:");
    for (int i = 0; i < correction.tokens.count; i++)
        text_printf(out, " %s", grammar->symbols[correction.tokens.items[i]].name);
    text_char(out, '\n');
    return true;
}

static bool answer_sentence(Text *out, const Automaton *automaton, const Sentence *sentence,
                            const InterpretOptions *options, Diagnostics *diag)
{
    if (!sentence->understood)
        return false;
    if (options->correct)
        return write_correction(out, automaton, sentence, options->limits, diag);
    return write_trace(out, automaton, sentence);
}

bool interpret(Arena *arena, const Automaton *automaton, const InterpretOptions *options,
               Diagnostics *diag)
{
    SentenceReader reader = sentence_reader(arena, automaton->grammar, options->input, diag);
    const char *gap = "";
    bool all_good = true;
    for (;;) {
        Text out = {.arena = arena_child(arena)};
        Sentence sentence;
        if (!read_sentence(&reader, out.arena, &sentence))
            break;
        all_good &= answer_sentence(&out, automaton, &sentence, options, diag);
        if (out.length > 0) {
            if (fprintf(options->output, "%s%s", gap, out.bytes) < 0 ||
                fflush(options->output) != 0) {
                diag_error(diag, (Span){0}, "cannot write the output: %s", strerror(errno));
                return false;
            }
            gap = "\n";
        }
        arena_free(out.arena);
    }
    if (ferror(options->input))
        diag_error(diag, (Span){0}, "cannot read the sentences: %s", strerror(errno));
    return all_good && !ferror(options->input);
}
