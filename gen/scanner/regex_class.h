/* Reads a class of a regular expression: brackets or a Unicode property, with {-} and {+}. */
#ifndef PICI_SCANNER_REGEX_CLASS_H
#define PICI_SCANNER_REGEX_CLASS_H

#include "scanner/regex_input.h"

typedef struct {
    bool caseless;
    bool unicode; /* The unit is a character of UTF-8, and case is Unicode's. */
} ClassFlags;

bool regex_sees_class(const RegexInput *input);
/* False after an error. */
bool regex_read_class(RegexInput *input, ClassFlags flags, CharClass *set);
/* The character that was written since `begin`, in each case that the flags allow. */
CharClass regex_character_class(const RegexInput *input, int begin, ClassFlags flags,
                                int character);

#endif
