/* Reads the parts of a regular expression that do not nest: characters, escapes and counts. */
#ifndef PICI_SCANNER_REGEX_INPUT_H
#define PICI_SCANNER_REGEX_INPUT_H

#include "base/diagnostics.h"
#include "scanner/char_class.h"

enum { REGEX_END = -1 };

typedef struct {
    Arena *arena;
    Diagnostics *diag;
    Span rest;
    bool is_flex; /* Every byte is a character, and an unknown escape is the letter. */
    bool quiet;   /* This text has been read before, and has had its warnings. */
} RegexInput;

typedef struct {
    int value;
    bool is_byte; /* Written in hexadecimal or octal, or not valid UTF-8. */
} RegexCharacter;

/* The byte that lies `ahead` bytes on, or REGEX_END. */
int regex_peek(const RegexInput *input, int ahead);
/* Passes over `text` if it comes next. */
bool regex_take(RegexInput *input, const char *text);
/* The text from offset `begin` up to the current place. */
Span regex_since(const RegexInput *input, int begin);
/* Reports an error at the text since `begin`, and returns false. */
bool regex_fail(const RegexInput *input, int begin, const char *message);

/* Warns of the text since `begin`, unless that has been read before. */
void regex_warn(const RegexInput *input, int begin, const char *message);

/* Needs a byte ahead. False after an error. */
bool regex_read_character(RegexInput *input, RegexCharacter *character);

bool regex_sees_repetition(const RegexInput *input);
/* `most` may come out as UNBOUNDED_REPEAT. False after an error. */
bool regex_read_repetition(RegexInput *input, int *least, int *most);

static inline bool is_regex_letter(int c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

#endif
