#include "emit/c_words.h"

#include "emit/c_text.h"

#include <string.h>

bool c_word_is(Word word, const char *text)
{
    return word.length == strlen(text) && memcmp(word.text, text, word.length) == 0;
}

static char char_at(const Piece *piece, int at)
{
    if (at >= piece->length)
        return '\0';
    return piece->text[at];
}

static bool is_blank(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* The end of the comment or literal that starts here; `at` itself if none does. */
static int past_non_code(const Piece *piece, int at)
{
    const char first = piece->text[at];
    const char second = char_at(piece, at + 1);
    if (first == '/' && second == '*') {
        for (at += 2; at < piece->length; at++)
            if (piece->text[at] == '*' && char_at(piece, at + 1) == '/')
                return at + 2;
    } else if (first == '"' || first == '\'' || (first == '/' && second == '/')) {
        for (at++; at < piece->length && piece->text[at] != '\n'; at++) {
            if (piece->text[at] == first && first != '/')
                return at + 1;
            at += piece->text[at] == '\\';
        }
    }
    return at;
}

static Word take_word(WordReader *reader, const Piece *piece)
{
    const int start = reader->offset;
    const bool is_number = piece->text[start] <= '9';
    int end = start;
    while (c_is_word_char(char_at(piece, end)) || (is_number && char_at(piece, end) == '\''))
        end++;
    reader->offset = end;
    Word word = {piece->text + start, (size_t)(end - start), reader->last, '\0', false, 0};
    while (is_blank(char_at(piece, end)))
        end++;
    word.after = char_at(piece, end);
    if (word.after == ':' && char_at(piece, end + 1) == ':')
        word.after = '.';
    word.starts_statement =
        !is_number && reader->open_questions == 0 && word.before != '\0' &&
        (strchr(";{}):", word.before) != NULL || (word.before == 'a' && reader->after_break));
    reader->after_break =
        c_word_is(word, "else") || c_word_is(word, "endif") || c_word_is(word, "do");
    if (word.before == '#' && word.length >= 2 && memcmp(word.text, "if", 2) == 0)
        reader->condition_depth++;
    else if (word.before == '#' && c_word_is(word, "endif") && reader->condition_depth > 0)
        reader->condition_depth--;
    word.condition_depth = reader->condition_depth;
    reader->last = 'a';
    return word;
}

/* Each half of "::" is noted as a backslash, and '<' stands for a '>' that is not in "->" and for
 * an '&' that takes no address. */
static void note_sign(WordReader *reader, char sign, char next)
{
    if (sign == ':' && (next == ':' || reader->last == '\\'))
        sign = '\\';
    else if (sign == '&' && next == '&')
        sign = 'a';
    else if ((sign == '>' && reader->last != '-') || (sign == '&' && reader->last == 'a'))
        sign = '<';
    else if (sign == '\\')
        return;
    if (sign == ';')
        reader->open_questions = 0;
    reader->open_questions += (sign == '?') - (sign == ':' && reader->open_questions > 0);
    reader->last = sign;
}

bool c_next_word(WordReader *reader, Word *word)
{
    for (; reader->piece < reader->code->pieces.count; reader->piece++, reader->offset = 0) {
        const Piece *piece = &reader->code->pieces.items[reader->piece];
        while (piece->kind == PIECE_TEXT && reader->offset < piece->length) {
            const char c = piece->text[reader->offset];
            if (c_is_word_char(c)) {
                *word = take_word(reader, piece);
                return true;
            }
            const int end = past_non_code(piece, reader->offset);
            if (end == reader->offset && !is_blank(c))
                note_sign(reader, c, char_at(piece, end + 1));
            reader->offset = end == reader->offset ? end + 1 : end;
        }
        reader->last = ')';
    }
    return false;
}
