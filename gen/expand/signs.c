/* No reference lies inside a comment or a literal, so each piece can be read by itself. */
#include "expand/signs.h"

#include <ctype.h>
#include <string.h>

static bool is_word_byte(char c)
{
    return isalnum((unsigned char)c) || c == '_' || (unsigned char)c >= 0x80;
}

static bool has_pair(const Piece *piece, int at, const char *pair)
{
    return at + 1 < piece->length && memcmp(piece->text + at, pair, 2) == 0;
}

static int past_delimiter(const Piece *piece, int at, char delimiter)
{
    while (at < piece->length && piece->text[at] != delimiter)
        at += piece->text[at] == '\\' ? 2 : 1;
    return at < piece->length ? at + 1 : piece->length;
}

/* Moves past what starts at `*at`, and gives its sign, or ' ' for a blank or a comment. */
static char take_sign(const Piece *piece, int *at)
{
    const char first = piece->text[*at];
    if (has_pair(piece, *at, "//")) {
        *at = past_delimiter(piece, *at, '\n');
        return ' ';
    }
    if (has_pair(piece, *at, "/*")) {
        for (*at += 2; *at < piece->length && !has_pair(piece, *at, "*/");)
            ++*at;
        *at += 2;
        return ' ';
    }
    ++*at;
    if (first == '"' || first == '\'') {
        *at = past_delimiter(piece, *at, first);
        return SIGN_LITERAL;
    }
    if (!is_word_byte(first))
        return (char)(isspace((unsigned char)first) ? ' ' : first == SIGN_REFERENCE ? '@' : first);
    while (*at < piece->length && (is_word_byte(piece->text[*at]) ||
                                   (isdigit((unsigned char)first) && piece->text[*at] == '\'')))
        ++*at;
    return SIGN_WORD;
}

SignList signs_of(Arena *arena, const Code *code)
{
    SignList signs = {0};
    for (int i = 0; i < code->pieces.count; i++) {
        const Piece *piece = &code->pieces.items[i];
        if (piece->kind != PIECE_TEXT)
            PUSH(arena, &signs, (Sign){SIGN_REFERENCE, {i, 0}, {i + 1, 0}});
        for (int at = 0; piece->kind == PIECE_TEXT && at < piece->length;) {
            const int begin = at;
            const char sign = take_sign(piece, &at);
            if (sign != ' ')
                PUSH(arena, &signs, (Sign){sign, {i, begin}, {i, at}});
        }
    }
    return signs;
}

bool signs_have_member(const Code *code, const SignList *signs, int at, const char *member)
{
    if (at + 1 >= signs->count || signs->items[at].sign != '.' ||
        signs->items[at + 1].sign != SIGN_WORD)
        return false;
    const Sign *word = &signs->items[at + 1];
    const size_t length = (size_t)(word->end.offset - word->begin.offset);
    return length == strlen(member) &&
           memcmp(code->pieces.items[word->begin.piece].text + word->begin.offset, member,
                  length) == 0;
}
