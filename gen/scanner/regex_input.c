#include "scanner/regex_input.h"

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

static bool is_regex_letter(int c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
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

/* Whether "[:name:]" or "[:^name:]" comes next. */
static bool sees_named_class(const RegexInput *input)
{
    if (regex_peek(input, 0) != '[' || regex_peek(input, 1) != ':')
        return false;
    const int name = regex_peek(input, 2) == '^' ? 3 : 2;
    int end = name;
    while (is_regex_letter(regex_peek(input, end)))
        end++;
    return end > name && regex_peek(input, end) == ':' && regex_peek(input, end + 1) == ']';
}

static bool take_in_either_case(RegexInput *input, const char *lower_case)
{
    int length = 0;
    for (; lower_case[length] != '\0'; length++) {
        const int c = regex_peek(input, length);
        if ((is_regex_letter(c) ? c | 0x20 : c) != lower_case[length])
            return false;
    }
    input->rest.begin += length;
    return true;
}

static bool read_named_class(RegexInput *input, bool caseless, CharClass *set)
{
    static const struct {
        const char *name;
        int count;
        CharRange ranges[4];
    } named[] = {
        {"alnum:]", 3, {{'0', '9'}, {'A', 'Z'}, {'a', 'z'}}},
        {"alpha:]", 2, {{'A', 'Z'}, {'a', 'z'}}},
        {"blank:]", 2, {{' ', ' '}, {'\t', '\t'}}},
        {"cntrl:]", 2, {{0, 0x1F}, {0x7F, 0x7F}}},
        {"digit:]", 1, {{'0', '9'}}},
        {"graph:]", 1, {{'!', '~'}}},
        {"lower:]", 1, {{'a', 'z'}}},
        {"print:]", 1, {{' ', '~'}}},
        {"punct:]", 4, {{'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}}},
        {"space:]", 2, {{' ', ' '}, {'\t', '\r'}}},
        {"upper:]", 1, {{'A', 'Z'}}},
        {"xdigit:]", 3, {{'0', '9'}, {'A', 'F'}, {'a', 'f'}}},
    };
    const int begin = input->rest.begin;
    regex_take(input, "[:");
    const bool negated = regex_take(input, "^");
    for (int i = 0; i < COUNT_OF(named); i++) {
        if (!take_in_either_case(input, named[i].name))
            continue;
        ByteSet bytes = {{0}};
        for (int j = 0; j < named[i].count; j++)
            byte_set_add_range(&bytes, named[i].ranges[j].low, named[i].ranges[j].high);
        if (caseless && negated && bitset_has(bytes.bits, 'z') != bitset_has(bytes.bits, 'Z')) {
            regex_warn(input, begin, "where case is ignored, this class adds nothing");
            return true;
        }
        if (caseless)
            byte_set_fold_case(&bytes);
        if (negated)
            byte_set_invert(&bytes);
        bitset_union(set->bytes.bits, bytes.bits, BYTE_SET_WORDS);
        return true;
    }
    while (!regex_take(input, ":]"))
        input->rest.begin++;
    return regex_fail(input, begin, "unknown class name");
}

static bool is_high_byte(RegexCharacter character)
{
    return character.is_byte && character.value >= FIRST_WIDE_CHARACTER;
}

static bool is_wide_character(RegexCharacter character)
{
    return !character.is_byte && character.value >= FIRST_WIDE_CHARACTER;
}

/* As in flex, only a range from a letter to a letter of the same case gains the other case. */
static void fold_class_range(const RegexInput *input, int begin, CharRange range, CharClass *set)
{
    ByteSet plain = {{0}};
    byte_set_add_range(&plain, range.low, range.high < INT8_MAX ? range.high : INT8_MAX);
    ByteSet folded = plain;
    byte_set_fold_case(&folded);
    if (is_regex_letter(range.low) && is_regex_letter(range.high) &&
        (range.low < 'a') == (range.high < 'a'))
        bitset_union(set->bytes.bits, folded.bits, BYTE_SET_WORDS);
    else if (bitset_union(plain.bits, folded.bits, BYTE_SET_WORDS))
        regex_warn(input, begin,
                   "this range does not ignore case: its ends are not letters of one case");
}

static bool read_class_range(RegexInput *input, bool caseless, CharClass *set)
{
    const int begin = input->rest.begin;
    RegexCharacter low;
    if (!regex_read_character(input, &low))
        return false;
    RegexCharacter high = low;
    const int after_dash = regex_peek(input, 1);
    if (after_dash != ']' && after_dash != REGEX_END && regex_take(input, "-") &&
        !regex_read_character(input, &high))
        return false;
    const bool of_bytes = is_high_byte(low) || is_high_byte(high);
    if (of_bytes && (is_wide_character(low) || is_wide_character(high)))
        return regex_fail(input, begin,
                          "this range has a byte at one end and a character at the other");
    if (high.value < low.value)
        return regex_fail(input, begin, "this range runs backwards");
    if (of_bytes)
        byte_set_add_range(&set->bytes, low.value, high.value);
    else
        char_class_add(input->arena, set, low.value, high.value);
    if (caseless)
        fold_class_range(input, begin, (CharRange){low.value, high.value}, set);
    return true;
}

static bool read_brackets(RegexInput *input, bool caseless, CharClass *set)
{
    const int begin = input->rest.begin++;
    const bool negated = regex_take(input, "^");
    *set = (CharClass){0};
    do {
        if (regex_peek(input, 0) == REGEX_END)
            return regex_fail(input, begin, "this class has no closing ']'");
        if (!(sees_named_class(input) ? read_named_class(input, caseless, set)
                                      : read_class_range(input, caseless, set)))
            return false;
    } while (!regex_take(input, "]"));
    if (negated && set->wide.count > 0 && char_class_has_high_bytes(set))
        return regex_fail(input, begin,
                          "a negated class cannot mix UTF-8 characters with bytes above \\x7f");
    if (negated)
        char_class_negate(input->arena, set);
    return true;
}

bool regex_read_class(RegexInput *input, bool caseless, CharClass *set)
{
    if (!read_brackets(input, caseless, set))
        return false;
    for (;;) {
        const int begin = input->rest.begin;
        const bool subtracts = regex_take(input, "{-}");
        if (!subtracts && !regex_take(input, "{+}"))
            return true;
        if (regex_peek(input, 0) != '[')
            return regex_fail(input, begin, "a class in brackets must follow this operator");
        CharClass other;
        if (!read_brackets(input, caseless, &other))
            return false;
        if (subtracts && ((other.wide.count > 0 && char_class_has_high_bytes(set)) ||
                          (set->wide.count > 0 && char_class_has_high_bytes(&other))))
            return regex_fail(input, begin,
                              "a difference cannot mix UTF-8 characters with bytes above \\x7f");
        if (subtracts)
            char_class_subtract(input->arena, set, &other);
        else
            char_class_unite(input->arena, set, &other);
    }
}
