#include "scanner/mentions.h"

#include <string.h>

typedef struct {
    Arena *arena;
    MentionList *mentions;
    Span rest;
    IntVector calls; /* For each open parenthesis. */
    char last;       /* 'a' after a name. */
    bool in_return;
    bool in_directive;
    bool in_extern;
    VECTOR(Enclosure) blocks; /* For each open brace. */
    Enclosure statement;      /* From the blocks, and from how the present statement began. */
    Enclosure last_statement; /* An `else` goes on with it. */
} MentionReader;

bool is_among(const char *names, const char *name)
{
    for (const char *at = strstr(names, name); at != NULL; at = strstr(at + 1, name)) {
        if (at[-1] == ' ' && at[strlen(name)] == ' ')
            return true;
    }
    return false;
}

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
            return length + (c != '\n');
        } else if (c == '\\') {
            length++;
        }
    }
}

static int innermost_call(const MentionReader *reader)
{
    return reader->calls.count > 0 ? reader->calls.items[reader->calls.count - 1] : -1;
}

static void follow_statement(MentionReader *reader, const char *name)
{
    const Enclosure own = strcmp(name, "else") == 0     ? reader->last_statement
                          : strcmp(name, "switch") == 0 ? ENCLOSED_BY_SWITCH
                          : strcmp(name, "if") == 0     ? ENCLOSED_BY_NOTHING
                                                        : ENCLOSED_BY_LOOP;
    if (reader->calls.count == 0 && own > reader->statement)
        reader->statement = own;
    reader->in_return |= strcmp(name, "return") == 0;
    reader->in_extern |= strcmp(name, "extern") == 0;
}

static void follow_blocks(MentionReader *reader, char sign)
{
    if (sign == '{')
        PUSH(reader->arena, &reader->blocks, reader->statement);
    if (strchr(";:}", sign) == NULL || (reader->calls.count > 0 && sign != '}'))
        return;
    const Enclosure *blocks = reader->blocks.items;
    reader->last_statement = sign == '}' && reader->blocks.count > 0
                                 ? blocks[--reader->blocks.count]
                                 : reader->statement;
    reader->statement =
        reader->blocks.count > 0 ? blocks[reader->blocks.count - 1] : ENCLOSED_BY_NOTHING;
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
                             .is_in_directive = reader->in_directive,
                             .is_extern = reader->in_extern,
                             .enclosure = reader->statement,
                             .before = reader->last,
                             .after = mention_peek(reader, next),
                             .call = innermost_call(reader),
                             .end = span.end};
    PUSH(reader->arena, reader->mentions, mention);
    follow_statement(reader, mention.name);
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
    follow_blocks(reader, sign);
    reader->in_return &= sign != ';';
    reader->in_extern &= sign != ';' && sign != '{';
    reader->in_directive =
        sign == '#' || (reader->in_directive && (sign != '\n' || reader->last == '\\'));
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
