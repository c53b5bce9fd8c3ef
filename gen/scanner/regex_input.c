#include "scanner/regex_input.h"

#include <limits.h>
#include <string.h>

int regex_peek(const RegexInput *input, int ahead)
{
    const int at = input->rest.begin + ahead;
    return at < input->rest.end ? (unsigned char)input->rest.source->text[at] : REGEX_END;
}

bool regex_take(RegexInput *input, const char *text)
{
    int length = 0;
    for (; text[length] != '\0'; length++) {
        if (regex_peek(input, length) != text[length])
            return false;
    }
    input->rest.begin += length;
    return true;
}

Span regex_since(const RegexInput *input, int begin)
{
    return (Span){input->rest.source, begin, input->rest.begin};
}

bool regex_fail(const RegexInput *input, int begin, const char *message)
{
    diag_error(input->diag, regex_since(input, begin), "%s", message);
    return false;
}

void regex_warn(const RegexInput *input, int begin, const char *message)
{
    if (!input->quiet)
        diag_warning(input->diag, WARN_OTHER, regex_since(input, begin), "%s", message);
}

static int regex_digit_value(int c)
{
    if (c >= '0' && c <= '9')
        return c - '0';
    return is_regex_letter(c) ? (c | 0x20) - 'a' + 10 : BYTE_VALUES;
}

/* Returns how many digits there were. */
static int read_regex_digits(RegexInput *input, int base, int most, int *value)
{
    int count = 0;
    for (*value = 0; count < most && regex_digit_value(regex_peek(input, 0)) < base; count++) {
        *value = *value * base + regex_digit_value(regex_peek(input, 0));
        input->rest.begin++;
    }
    return count;
}

static bool is_unicode_character(int value)
{
    return value <= LAST_CODE_POINT && (value < FIRST_SURROGATE || value > LAST_SURROGATE);
}

static RegexCharacter read_plain_character(RegexInput *input)
{
    const Character next = input->is_flex
                               ? (Character){regex_peek(input, 0), 1}
                               : utf8_decode(input->rest.source->text + input->rest.begin);
    input->rest.begin += next.length;
    return (RegexCharacter){next.code, next.length == 1 && next.code >= FIRST_WIDE_CHARACTER};
}

static bool read_unicode_escape(RegexInput *input, int begin, RegexCharacter *character)
{
    const bool braced = regex_take(input, "{");
    const int digits = read_regex_digits(input, 16, braced ? 6 : 4, &character->value);
    if (braced ? digits == 0 || !regex_take(input, "}") : digits < 4)
        return regex_fail(input, begin, "write a character's number as \\u00e9 or \\u{1f600}");
    return is_unicode_character(character->value) ||
           regex_fail(input, begin, "no Unicode character has this number");
}

static void warn_of_letter_escape(const RegexInput *input, int begin, int letter)
{
    static const char letters[] = "dswDSW";
    static const char *const classes[] = {"[0-9]",  "[[:space:]]",  "[[:alnum:]_]",
                                          "[^0-9]", "[^[:space:]]", "[^[:alnum:]_]"};
    const Span span = regex_since(input, begin);
    diag_warning(input->diag, WARN_OTHER, span, "\\%c matches only the letter %c", letter, letter);
    const char *known = strchr(letters, letter);
    if (known != NULL)
        diag_note(input->diag, span, "for the class, write %s", classes[known - letters]);
}

bool regex_read_character(RegexInput *input, RegexCharacter *character)
{
    static const char letters[] = "abfnrtv";
    static const char controls[] = "\a\b\f\n\r\t\v";
    const int begin = input->rest.begin;
    *character = read_plain_character(input);
    if (character->value != '\\')
        return true;
    if (regex_peek(input, 0) == REGEX_END)
        return regex_fail(input, begin, "the pattern ends with a backslash");
    if (!input->is_flex && regex_take(input, "u"))
        return read_unicode_escape(input, begin, character);
    character->is_byte = true;
    if ((!input->is_flex || regex_digit_value(regex_peek(input, 1)) < 16) &&
        regex_take(input, "x")) {
        return read_regex_digits(input, 16, 2, &character->value) > 0 ||
               regex_fail(input, begin, "\\x needs a hexadecimal digit");
    }
    if (read_regex_digits(input, 8, 3, &character->value) > 0) {
        if (input->is_flex)
            character->value %= BYTE_VALUES;
        return character->value < BYTE_VALUES ||
               regex_fail(input, begin, "this octal escape does not fit in a byte");
    }
    *character = read_plain_character(input);
    if (is_regex_letter(character->value)) {
        const char *known = strchr(letters, character->value);
        if (known != NULL)
            character->value = (unsigned char)controls[known - letters];
        else if (!input->quiet && !input->is_flex)
            warn_of_letter_escape(input, begin, character->value);
    }
    return true;
}

static bool sees_regex_digit(const RegexInput *input, int ahead)
{
    return regex_peek(input, ahead) >= '0' && regex_peek(input, ahead) <= '9';
}

bool regex_sees_repetition(const RegexInput *input)
{
    const int c = regex_peek(input, 0);
    return c == '*' || c == '+' || c == '?' || (c == '{' && sees_regex_digit(input, 1));
}

/* A count too large for an int fills the NFA just as surely when it is cut short. */
static int read_repeat_count(RegexInput *input)
{
    int count = 0;
    for (; sees_regex_digit(input, 0); input->rest.begin++)
        count = count >= INT_MAX / 10 ? INT_MAX : count * 10 + (regex_peek(input, 0) - '0');
    return count;
}

bool regex_read_repetition(RegexInput *input, int *least, int *most)
{
    const int begin = input->rest.begin;
    const int c = regex_peek(input, 0);
    *least = c == '+';
    *most = c == '?' ? 1 : UNBOUNDED_REPEAT;
    input->rest.begin++;
    if (c == '{') {
        *least = *most = read_repeat_count(input);
        if (regex_take(input, ","))
            *most = sees_regex_digit(input, 0) ? read_repeat_count(input) : UNBOUNDED_REPEAT;
        if (!regex_take(input, "}"))
            return regex_fail(input, begin, "write a repetition as {n}, {n,} or {n,m}");
        if (*most != UNBOUNDED_REPEAT && *most < *least)
            return regex_fail(input, begin, "the upper count is below the lower one");
    }
    if ((c == '*' || c == '+') && regex_peek(input, 0) == '?' && !input->quiet && !input->is_flex) {
        diag_warning(input->diag, WARN_OTHER, (Span){input->rest.source, begin, begin + 2},
                     "%c? is not lazy: the longest match always wins", c);
    }
    return true;
}
