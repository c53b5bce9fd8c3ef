/* The outline of a grammar file: declarations, %%, rules, and after a second %% the epilogue. */
#include "syntax/read.h"

#include "expand/expand.h"
#include "grammar/references.h"
#include "syntax/directives.h"
#include "syntax/rules.h"
#include "syntax/skeleton.h"

#include <string.h>

static void skip_unexpected(Reader *reader, const char *expected)
{
    reader_complain(reader, expected);
    if (!reader_sees(reader, LEX_IDENTIFIER))
        reader_take(reader);
    reader_recover(reader);
}

static void add_prologue(Reader *reader)
{
    Draft *draft = reader->draft;
    UserCode *code = &draft->grammar->code;
    CodeList *list =
        draft->union_span.source != NULL ? &code->late_prologue : &code->early_prologue;
    const Code *prologue = verbatim_code(draft->arena, reader_take(reader).inside);
    PUSH(draft->arena, list, prologue);
}

static void read_declaration(Reader *reader)
{
    const Span first = reader_peek(reader, 0)->span;
    const char *name = read_directive(reader);
    const bool is_inline = strcmp(name, "%inline") == 0;
    if ((is_inline || strcmp(name, "%rule") == 0) && !read_macro(reader, is_inline))
        reader_recover(reader);
    PUSH(reader->draft->arena, &reader->draft->grammar->passages,
         (Passage){span_join(first, reader->last), name});
}

/* False if the file ends here. */
static bool read_declarations(Reader *reader)
{
    while (!reader_accept(reader, LEX_SEPARATOR)) {
        if (reader_sees(reader, LEX_END))
            return reader_complain(reader, "'%%' and rules");
        if (reader_sees_rule(reader)) {
            diag_error(reader->draft->diag, reader_peek(reader, 0)->span,
                       "missing '%%%%' before the first rule");
            reader->lexer.in_rules = true;
            return true;
        }
        if (reader_sees(reader, LEX_DIRECTIVE))
            read_declaration(reader);
        else if (reader_sees(reader, LEX_PROLOGUE))
            add_prologue(reader);
        else if (!reader_accept(reader, LEX_SEMICOLON))
            skip_unexpected(reader, "a directive or '%%'");
    }
    return true;
}

static void report_missing_colon(Reader *reader)
{
    reader_take_symbol(reader)->is_suspect = true;
    reader_complain(reader, "':' after the name of a rule");
    reader_recover(reader);
}

static void read_rule_section(Reader *reader)
{
    Draft *draft = reader->draft;
    while (!reader_sees(reader, LEX_END) && !reader_sees(reader, LEX_EPILOGUE)) {
        if (reader_sees_rule(reader))
            read_rule_group(reader);
        else if (reader_sees(reader, LEX_DIRECTIVE))
            read_declaration(reader);
        else if (reader_sees(reader, LEX_PROLOGUE))
            add_prologue(reader);
        else if (reader_sees(reader, LEX_IDENTIFIER))
            report_missing_colon(reader);
        else if (!reader_accept(reader, LEX_SEMICOLON))
            skip_unexpected(reader, "a rule");
    }
    if (reader->written.rules.count == 0 && !draft->has_gaps && !draft->is_cut_short)
        reader_complain(reader, "a rule");
    if (reader_sees(reader, LEX_EPILOGUE))
        draft->grammar->code.epilogue = verbatim_code(draft->arena, reader_take(reader).inside);
}

static void apply_presets(Draft *draft, const Presets *presets)
{
    draft->grammar->settings = (Settings){
        .name_prefix = presets->name_prefix,
        .yacc = presets->yacc,
        .locations = presets->locations,
        .trace = presets->trace,
        .token_table = presets->token_table,
        .no_lines = presets->no_lines,
    };
    if (presets->name_prefix != NULL)
        check_name_prefix(draft->diag, presets->name_prefix, (Span){0});
    for (int i = 0; i < presets->definitions.count; i++)
        variables_define(&draft->variables, presets->definitions.items[i]);
}

const Grammar *read_grammar(Arena *arena, Source *source, const Presets *presets,
                            const Limits *limits, Diagnostics *diag)
{
    const int text_length = (int)strlen(source->text);
    if (text_length < source->length) {
        diag_error(diag, (Span){source, text_length, text_length + 1},
                   "NUL byte; a grammar is a text file");
        return NULL;
    }
    Draft *draft = draft_create(arena, source, limits, diag);
    apply_presets(draft, presets);
    Reader reader = {.draft = draft,
                     .lexer = {.cursor = {draft, source, source->text, 0}, .operand_end = -1}};
    if (read_declarations(&reader))
        read_rule_section(&reader);

    Settings *settings = &draft->grammar->settings;
    /* As in Bison, these two options win over the directives. */
    if (presets->language != NULL)
        settings->cxx.is_language = check_language(diag, presets->language, (Span){0});
    if (presets->skeleton != NULL)
        settings->cxx.skeleton = check_skeleton(arena, diag, presets->skeleton, (Span){0});
    settings->lr_type = presets->prefers_lalr || settings->yacc ? LR_LALR : LR_IELR;
    settings->posix_yacc = settings->yacc && presets->posixly_correct;
    return expand_grammar(draft, &reader.written);
}

const Grammar *read_grammar_string(Arena *arena, const char *text, Diagnostics *diag)
{
    const Limits limits = limits_default();
    return read_grammar(arena, source_from_bytes(arena, "grammar.y", text, strlen(text)),
                        &(Presets){0}, &limits, diag);
}
