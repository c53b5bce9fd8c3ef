/* UTF-8, read leniently: a byte that starts no valid sequence stands for itself, as in Latin-1. */
#ifndef PICI_BASE_UTF8_H
#define PICI_BASE_UTF8_H

#include "base/text.h"

enum { LAST_CODE_POINT = 0x10FFFF };

typedef struct {
    int code;
    int length; /* In bytes. A code above 127 with length 1 is not UTF-8. */
} Character;

/* The first character of a NUL-terminated text. */
Character utf8_decode(const char *text);
void utf8_append(Text *text, int code);
/* The columns that a character takes on screen: 0, 1 or 2. */
int character_width(int code);

#endif
