#include "expand/compose.h"

#include "base/text.h"

Composer compose(Draft *draft, Span span)
{
    Code *code = NEW(draft->arena, Code);
    code->span = span;
    return (Composer){draft, code};
}

void put_piece(const Composer *out, Piece piece)
{
    PUSH(out->draft->arena, &out->code->pieces, piece);
}

static void put_bytes(const Composer *out, const char *text, int length)
{
    if (length > 0)
        put_piece(out,
                  (Piece){.kind = PIECE_TEXT, .text = text, .length = length, .symbol = NO_SYMBOL});
}

void put_text(const Composer *out, const char *format, ...)
{
    Text text = {.arena = out->draft->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    put_bytes(out, text.bytes, (int)text.length);
}

void put_reference(const Composer *out, PieceKind kind, int position, const char *tag)
{
    if (position == 0 && kind != PIECE_OFFSET)
        kind = kind == PIECE_VALUE ? PIECE_RESULT : PIECE_RESULT_LOCATION;
    put_piece(out, (Piece){.kind = kind, .position = position, .tag = tag, .symbol = NO_SYMBOL});
}

void put_between(const Composer *out, const Code *code, CodePlace begin, CodePlace end)
{
    for (int i = begin.piece; i <= end.piece && i < code->pieces.count; i++) {
        const Piece *piece = &code->pieces.items[i];
        const int first = i == begin.piece ? begin.offset : 0;
        if (piece->kind == PIECE_TEXT)
            put_bytes(out, piece->text + first,
                      (i == end.piece ? end.offset : piece->length) - first);
        else if (i < end.piece)
            put_piece(out, *piece);
    }
}

void put_all(const Composer *out, const Code *code)
{
    put_between(out, code, (CodePlace){0, 0}, (CodePlace){code->pieces.count, 0});
}

void put_place(const Composer *out, Span span)
{
    put_piece(out, (Piece){.kind = PIECE_PLACE, .span = span, .symbol = NO_SYMBOL});
}

bool composes_variants(const Composer *out)
{
    return out->draft->grammar->settings.value_kind == VALUE_VARIANT;
}

bool composes_cxx(const Composer *out)
{
    return is_cxx(&out->draft->grammar->settings);
}

void put_items(const Composer *out, const char *tag)
{
    if (composes_cxx(out))
        put_text(out, "yyitems<%s>()", composes_variants(out) && tag != NULL ? tag : "value_type");
    else
        put_text(out, "yyitems");
}

const char *value_type_name(const Composer *out)
{
    return composes_cxx(out) ? "value_type" : "YYSTYPE";
}

static bool names_a_member(const char *tag)
{
    return tag != NULL && *tag != '\0';
}

static bool tags_are_types(const Composer *out)
{
    return out->draft->grammar->settings.value_kind == VALUE_UNION;
}

void put_type_opening(const Composer *out, const char *tag)
{
    if (names_a_member(tag) && tags_are_types(out))
        put_text(out, composes_cxx(out) ? "(*reinterpret_cast<%s *>(&" : "(*(%s *)(void *)&", tag);
    else
        put_text(out, "(");
}

void put_type_closing(const Composer *out, const char *tag)
{
    if (names_a_member(tag) && !tags_are_types(out) && !composes_variants(out))
        put_text(out, ".%s)", tag);
    else if (names_a_member(tag) && tags_are_types(out) && composes_cxx(out))
        put_text(out, "))");
    else
        put_text(out, ")");
}
