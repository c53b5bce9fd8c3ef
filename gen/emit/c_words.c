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

static int past_blanks(const Piece *piece, int at)
{
    while (is_blank(char_at(piece, at)))
        at++;
    return at;
}

/* In "&(n)" the neighbour of n is the '&'. `end` is where word->after lies. */
static void unwrap(const WordReader *reader, const Piece *piece, int end, Word *word)
{
    for (int depth = reader->depth; depth > 0 && depth <= MOST_OPENINGS; depth--) {
        const Opening *opening = &reader->openings[depth - 1];
        if ((word->before != '(' && word->before != ',') ||
            (word->after != ')' && word->after != ','))
            return;
        word->call = *opening;
        if (word->before == ',' || word->after == ',' || opening->callee != NULL ||
            opening->before == ')' || opening->before == ']')
            return;
        end = past_blanks(piece, end + 1);
        word->before = opening->before;
        word->after = char_at(piece, end);
    }
}

static Word take_word(WordReader *reader, const Piece *piece)
{
    const int start = reader->offset;
    const bool is_number = piece->text[start] <= '9';
    int end = start;
    while (c_is_word_char(char_at(piece, end)) || (is_number && char_at(piece, end) == '\''))
        end++;
    reader->offset = end;
    Word word = {
        .text = piece->text + start, .length = (size_t)(end - start), .before = reader->last};
    end = past_blanks(piece, end);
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
    unwrap(reader, piece, end, &word);
    reader->last = 'a';
    reader->last_word = word;
    return word;
}

static void note_nesting(WordReader *reader, char sign)
{
    if (sign == '(' && reader->depth++ < MOST_OPENINGS) {
        Opening *opening = &reader->openings[reader->depth - 1];
        *opening = (Opening){reader->last == 'a' ? reader->last_word.text : NULL,
                             reader->last_word.length, 0, reader->last};
        /* As in "(a) & (b)", but not in "(char *) &(b)". */
        if (reader->last == '&' && reader->earlier[0] == ')' && reader->earlier[1] != '*')
            opening->before = '<';
    } else if (sign == ')' && reader->depth > 0) {
        reader->depth--;
    } else if (sign == ',' && reader->depth > 0 && reader->depth <= MOST_OPENINGS) {
        reader->openings[reader->depth - 1].commas++;
    }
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
    note_nesting(reader, sign);
    reader->earlier[1] = reader->earlier[0];
    reader->earlier[0] = reader->last;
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
