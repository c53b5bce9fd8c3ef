/* The output is assembled from parts, so a part does not know its line numbers. A mark stands for
 * each #line that leads back to the output file until the whole text is there. */
#include "emit/user_code.h"

#include "emit/c_text.h"
#include "emit/marks.h"

#include <string.h>

/* Indenting code as in the grammar keeps the C compiler's columns right, within reason. */
enum { MOST_INDENT = 120 };

const char *union_member_name(Arena *arena, const Grammar *grammar, SymbolId symbol)
{
    const char *identifier = grammar->symbols[symbol].identifier;
    if (!c_is_identifier(identifier))
        return arena_printf(arena, "yykind_%d", symbol);
    return arena_printf(arena, "%s%s", grammar->settings.token_prefix, identifier);
}

static void write_slot(Text *out, const Settings *settings, const Piece *piece,
                       const CodeScope *scope)
{
    if (piece->kind == PIECE_RESULT || piece->kind == PIECE_RESULT_LOCATION) {
        text_add(out, piece->kind == PIECE_RESULT ? scope->value : scope->location);
        return;
    }
    if (is_cxx(settings)) {
        text_printf(out, "yytop[%d].%s", piece->position - scope->depth,
                    piece->kind == PIECE_VALUE ? "value" : "location");
        return;
    }
    text_add(out, piece->kind == PIECE_VALUE ? "yyvsp[" : "yylsp[");
    c_number(out, piece->position - scope->depth);
    text_char(out, ']');
}

static void write_reference(Text *out, const Grammar *grammar, const Piece *piece,
                            const CodeScope *scope)
{
    const bool is_value = piece->kind == PIECE_RESULT || piece->kind == PIECE_VALUE;
    const bool tags_are_types = grammar->settings.value_kind == VALUE_UNION;
    SymbolId symbol = piece->symbol;
    if (symbol == NO_SYMBOL && piece->kind == PIECE_RESULT)
        symbol = scope->symbol;
    const char *tag = piece->tag;
    const bool is_variant = grammar->settings.value_kind == VALUE_VARIANT;
    const bool is_whole = tag != NULL && strcmp(tag, WHOLE_VALUE) == 0;
    if ((tag == NULL || (is_whole && is_variant)) && symbol != NO_SYMBOL)
        tag = grammar->symbols[symbol].tag;
    else if (is_whole)
        tag = NULL;

    if (is_value && tag != NULL && is_variant) {
        const bool moves =
            (grammar->settings.cxx.automove || is_whole) && piece->kind == PIECE_VALUE;
        text_add(out, moves ? "std::move(" : "(");
        write_slot(out, &grammar->settings, piece, scope);
        text_printf(out, ".as<%s>())", tag);
        return;
    }
    if (is_value && tags_are_types && piece->tag != NULL && tag != NULL &&
        is_cxx(&grammar->settings)) {
        text_printf(out, "(*const_cast<%s *>(reinterpret_cast<%s const *>(&", tag, tag);
        write_slot(out, &grammar->settings, piece, scope);
        text_add(out, ")))");
        return;
    }
    text_char(out, '(');
    if (is_value && tags_are_types && piece->tag != NULL && tag != NULL) {
        text_printf(out, "*(%s *)(void *)&", tag);
        tag = NULL;
    }
    write_slot(out, &grammar->settings, piece, scope);
    if (is_value && tag != NULL) {
        text_char(out, '.');
        text_add(out, tags_are_types ? union_member_name(out->arena, grammar, symbol) : tag);
    }
    text_char(out, ')');
}

static void write_indent(Text *out, Span span)
{
    int start = span.begin;
    while (start > 0 && span.begin - start < MOST_INDENT && span.source->text[start - 1] != '\n')
        start--;
    for (int i = start; i < span.begin; i++)
        text_char(out, span.source->text[i] == '\t' ? '\t' : ' ');
}

static void write_line_directive(Text *out, const CodeWriter *writer, Span span)
{
    text_printf(out, "#line %d ", span_line(span));
    const char *path = span_path(span);
    c_string(out, strcmp(path, span.source->path) == 0 ? writer->grammar_path : path);
    text_char(out, '\n');
}

static void write_place(Text *out, const CodeWriter *writer, Span span, bool placed)
{
    text_char(out, '\n');
    if (placed)
        write_line_directive(out, writer, span);
    write_indent(out, span);
}

void user_code_write(Text *out, const CodeWriter *writer, const Code *code, const CodeScope *scope)
{
    const bool placed = code->span.source != NULL && !writer->no_lines &&
                        (writer->grammar == NULL || !writer->grammar->settings.no_lines);
    text_add(out, MARK_VERBATIM);
    if (placed)
        write_line_directive(out, writer, code->span);
    if (scope != NULL && code->span.source != NULL)
        write_indent(out, code->span);
    for (int i = 0; i < code->pieces.count; i++) {
        const Piece *piece = &code->pieces.items[i];
        if (piece->kind == PIECE_TEXT)
            text_append(out, piece->text, (size_t)piece->length);
        else if (piece->kind == PIECE_PLACE)
            write_place(out, writer, piece->span, placed);
        else if (scope != NULL && piece->kind == PIECE_OFFSET)
            c_number(out, piece_offset(piece, scope->depth));
        else if (scope != NULL)
            write_reference(out, writer->grammar, piece, scope);
    }
    if (out->length > 0 && out->bytes[out->length - 1] != '\n')
        text_char(out, '\n');
    if (out->length > 1 && out->bytes[out->length - 2] == '\\')
        text_char(out, '\n');
    if (placed)
        text_add(out, MARK_RETURN);
    text_add(out, MARK_VERBATIM_END);
}

void user_code_write_all(Text *out, const CodeWriter *writer, const CodeList *list)
{
    for (int i = 0; i < list->count; i++)
        user_code_write(out, writer, list->items[i], NULL);
}

const char *user_code_without_lines(Arena *arena, const Text *text)
{
    Text out = {.arena = arena};
    for (const char *line = text_string(text); *line != '\0';) {
        size_t length = strcspn(line, "\n");
        length += line[length] == '\n';
        if (strncmp(line, "#line ", strlen("#line ")) != 0)
            text_append(&out, line, length);
        line += length;
    }
    return text_string(&out);
}

Text user_code_number_lines(Arena *arena, const Text *text, const char *path)
{
    Text quoted = {.arena = arena};
    c_string(&quoted, path);
    Text out = {.arena = arena};
    const char *copied = text_string(text);
    const char *const end = copied + text->length;
    int number = 1;
    for (const char *line = copied, *next; *line != '\0'; line = next) {
        next = next_line(line);
        number += !is_mark(line) || starts_with(line, MARK_RETURN);
        if (!is_mark(line))
            continue;
        text_append(&out, copied, (size_t)(line - copied));
        copied = next;
        if (starts_with(line, MARK_RETURN))
            text_printf(&out, "#line %d %s\n", number, text_string(&quoted));
    }
    text_append(&out, copied, (size_t)(end - copied));
    return out;
}
