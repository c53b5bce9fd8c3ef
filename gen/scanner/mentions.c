#include "scanner/mentions.h"

#include <string.h>

typedef struct {
    Arena *arena;
    MentionList *mentions;
    Span rest;
    IntVector calls; /* For each open parenthesis. */
    char last;       /* 'a' after a name. */
    bool in_return;
} MentionReader;

static bool is_mention_byte(char c)
{
    return c == '_' || c == '$' || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') ||
           (c >= 'A' && c <= 'Z');
}

static char mention_peek(const MentionReader *reader, int ahead)
{
    const int at = reader->rest.begin + ahead;
    return (char)(at < reader->rest.end ? reader->rest.source->text[at] : '\0');
}

/* The length of the comment or literal that comes next, or 0. */
static int quoted_length(const MentionReader *reader)
{
    const char first = mention_peek(reader, 0);
    const char second = mention_peek(reader, 1);
    const bool is_comment = first == '/' && (second == '*' || second == '/');
    if (!is_comment && first != '"' && first != '\'')
        return 0;
    for (int length = is_comment ? 2 : 1;; length++) {
        const char c = mention_peek(reader, length);
        if (is_comment && second == '*') {
            if (c == '\0' || (c == '*' && mention_peek(reader, length + 1) == '/'))
                return length + 2;
        } else if (c == '\0' || c == '\n' || (c == first && !is_comment)) {
            return length + 1;
        } else if (c == '\\') {
            length++;
        }
    }
}

static int innermost_call(const MentionReader *reader)
{
    return reader->calls.count > 0 ? reader->calls.items[reader->calls.count - 1] : -1;
}

static void take_mention(MentionReader *reader)
{
    int length = 0;
    while (is_mention_byte(mention_peek(reader, length)))
        length++;
    int next = length;
    while (mention_peek(reader, next) > '\0' && mention_peek(reader, next) <= ' ')
        next++;
    const Span span = {reader->rest.source, reader->rest.begin, reader->rest.begin + length};
    const Mention mention = {.name = span_string(reader->arena, span),
                             .span = span,
                             .is_returned = reader->in_return,
                             .before = reader->last,
                             .after = mention_peek(reader, next),
                             .call = innermost_call(reader),
                             .end = span.end};
    PUSH(reader->arena, reader->mentions, mention);
    reader->in_return |= strcmp(mention.name, "return") == 0;
    reader->rest.begin += length;
    reader->last = 'a';
}

static void take_sign(MentionReader *reader, char sign)
{
    if (sign == '(') {
        const int call = reader->last == 'a' ? reader->mentions->count - 1 : innermost_call(reader);
        PUSH(reader->arena, &reader->calls, call);
    } else if (sign == ')' && reader->calls.count > 0) {
        if (innermost_call(reader) >= 0)
            reader->mentions->items[innermost_call(reader)].end = reader->rest.begin;
        reader->calls.count--;
    }
    reader->in_return &= sign != ';';
    if ((unsigned char)sign > ' ')
        reader->last = sign;
    reader->rest.begin++;
}

void mentions_add(Arena *arena, MentionList *mentions, const Code *code)
{
    if (code == NULL)
        return;
    MentionReader reader = {.arena = arena, .mentions = mentions, .rest = code->span};
    while (reader.rest.begin < reader.rest.end) {
        const int quoted = quoted_length(&reader);
        if (quoted > 0)
            reader.rest.begin += quoted;
        else if (is_mention_byte(mention_peek(&reader, 0)))
            take_mention(&reader);
        else
            take_sign(&reader, mention_peek(&reader, 0));
    }
}
