#include "emit/parser/rich.h"

#include "base/embedded.h"
#include "diagnosis/facts.h"
#include "emit/c_text.h"
#include "emit/includes.h"

const char *rich_types(const Emitter *emitter)
{
    if (!emitter->features.rich)
        return "";
    return arena_printf(emitter->arena, "%s%s",
                        includes_guarded(emitter->arena, emitter->grammar, "#include <stddef.h>\n"),
                        embedded_text("runtime/diagnosis/types.h"));
}

const char *rich_declarations(const Emitter *emitter)
{
    if (!emitter->features.rich)
        return "";
    return arena_printf(emitter->arena,
                        "size_t %sdiagnostic_format(char *yybuffer, size_t yyroom, "
                        "const yydiagnostic *yyproblem,\n    const char *yyfile);\n",
                        emitter->settings->name_prefix);
}

static void emit_fact_strings(Text *out, const char *name, const char *const *strings, int count)
{
    text_printf(out, "static const char *const yyfact_%s[] = {\n", name);
    for (int i = 0; i < count; i++) {
        text_add(out, "    ");
        if (strings[i] != NULL)
            c_string(out, strings[i]);
        text_add(out, strings[i] != NULL ? ",\n" : "YYNULL,\n");
    }
    text_add(out, "};\n");
}

static void emit_fact_numbers(Text *out, const char *name, const int *numbers, int count)
{
    enum { IN_A_LINE = 16 };
    text_printf(out, "static const int yyfact_%s[] = {", name);
    for (int i = 0; i < count; i++)
        text_printf(out, "%s%d,", i % IN_A_LINE == 0 ? "\n    " : " ", numbers[i]);
    text_add(out, "\n};\n");
}

static void emit_facts(Text *out, const Emitter *emitter)
{
    const Facts facts = diagnosis_facts(emitter->arena, emitter->automaton);
    const yyfacts *tables = &facts.tables;
    const int states = emitter->automaton->state_count;
    emit_fact_strings(out, "names", tables->yynames, facts.name_count);
    emit_fact_strings(out, "texts", tables->yytexts, emitter->grammar->token_count);
    emit_fact_numbers(out, "symbols", tables->yysymbols, states);
    emit_fact_numbers(out, "pairs", tables->yypairs, states);
    emit_fact_numbers(out, "dots", tables->yydots, states);
    emit_fact_numbers(out, "phrases_of", tables->yyphrases_of, states);
    emit_fact_numbers(out, "phrases", tables->yyphrases, facts.phrases_length);
    emit_fact_numbers(out, "examples_of", tables->yyexamples_of, emitter->grammar->symbol_count);
    emit_fact_numbers(out, "examples", tables->yyexamples, facts.examples_length);
    emit_fact_numbers(out, "hints", tables->yyhints, facts.hints_length);
    emit_fact_strings(out, "hint_texts", tables->yyhint_texts, emitter->grammar->hint_count + 1);
    text_printf(out, "\n%s\n", embedded_text("runtime/diagnosis/facts.h"));
    text_add(out, embedded_text("templates/parser/facts.c.in"));
}

void emit_diagnosis(Text *out, const Emitter *emitter)
{
    static const char *const parts[] = {"text",     "format",  "places",   "history",
                                        "spelling", "guesses", "suspects", "diagnosis",
                                        "plan",     "wording", "log"};
    emit_facts(out, emitter);
    for (int i = 0; i < COUNT_OF(parts); i++) {
        const char *path = arena_printf(emitter->arena, "runtime/diagnosis/%s.h", parts[i]);
        text_printf(out, "%s\n", embedded_text(path));
    }
}

void emit_reports(Text *out, const Emitter *emitter)
{
    text_add(out, embedded_text("templates/parser/format_error.c.in"));
    if (emitter->features.tree != NULL)
        text_printf(out, "%s\n", embedded_text("runtime/tree/details.h"));
    if (emitter->features.peeks)
        text_printf(out, "%s\n", embedded_text("runtime/diagnosis/peek.h"));
    text_printf(out, "%s\n", embedded_text("runtime/diagnosis/reports.h"));
}
