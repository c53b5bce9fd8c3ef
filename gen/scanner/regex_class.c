/* Each member is folded by itself, before any negation, so that [^a] never gains an A. */
#include "scanner/regex_class.h"

#include "scanner/unicode.h"
#include "scanner/unicode_data.h"

#include <string.h>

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

static bool read_named_class(RegexInput *input, ClassFlags flags, CharClass *set)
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
        if (flags.caseless && negated &&
            bitset_has(bytes.bits, 'z') != bitset_has(bytes.bits, 'Z')) {
            regex_warn(input, begin, "where case is ignored, this class adds nothing");
            return true;
        }
        if (flags.caseless)
            byte_set_fold_case(&bytes);
        CharClass members = {.bytes = bytes};
        if (negated)
            char_class_negate(input->arena, &members, flags.unicode);
        char_class_unite(input->arena, set, &members);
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

static int wide_member_count(const CharClass *set)
{
    int count = 0;
    for (int i = 0; i < set->wide.count; i++)
        count += set->wide.items[i].high - set->wide.items[i].low + 1;
    return count;
}

/* A class that spells out both cases still lacks a few rare forms, and gets no warning. */
static void remark_on_unfolded(const RegexInput *input, int begin, ClassFlags flags,
                               const CharClass *set)
{
    if (input->quiet || !flags.caseless || flags.unicode || set->wide.count == 0)
        return;
    CharClass gained = {0};
    CharClass wide = {.wide = set->wide};
    char_class_sort(input->arena, &wide);
    char_class_unite(input->arena, &gained, &wide);
    fold_unicode_case(input->arena, &gained);
    char_class_subtract(input->arena, &gained, &wide);
    /* A note, because grammars that mean just that must go on building under -Werror. */
    if (2 * wide_member_count(&gained) > wide_member_count(&wide) &&
        diag_enabled(input->diag, WARN_OTHER))
        diag_remark(input->diag, regex_since(input, begin),
                    "the flag i ignores only ASCII case; write iu for Unicode's");
}

CharClass regex_character_class(const RegexInput *input, int begin, ClassFlags flags, int character)
{
    CharClass set = {0};
    char_class_add(input->arena, &set, character, character);
    if (flags.caseless && flags.unicode)
        fold_unicode_case(input->arena, &set);
    remark_on_unfolded(input, begin, flags, &set);
    return set;
}

static bool sees_property(const RegexInput *input)
{
    return !input->is_flex && regex_peek(input, 0) == '\\' &&
           (regex_peek(input, 1) | 0x20) == 'p' && regex_peek(input, 2) == '{' &&
           is_regex_letter(regex_peek(input, 3));
}

/* "gc=Lu" and "Script=Greek" are "Lu" and "Greek". */
static const char *without_property_kind(Arena *arena, const char *name)
{
    static const char *const kinds[] = {"gc", "General_Category", "sc", "Script"};
    const size_t length = strcspn(name, "=");
    for (int i = 0; i < COUNT_OF(kinds) && name[length] == '='; i++) {
        if (equal_but_for_case(arena_string(arena, name, length), kinds[i]))
            return name + length + 1;
    }
    return name;
}

static bool read_property(RegexInput *input, ClassFlags flags, CharClass *set)
{
    const int begin = input->rest.begin;
    const bool negated = regex_peek(input, 1) == 'P';
    input->rest.begin += (int)strlen("\\p{");
    const int name_begin = input->rest.begin;
    while (regex_peek(input, 0) != '}' && regex_peek(input, 0) != REGEX_END)
        input->rest.begin++;
    const char *name = without_property_kind(
        input->arena, span_string(input->arena, regex_since(input, name_begin)));
    if (!regex_take(input, "}"))
        return regex_fail(input, begin, "this property has no closing '}'");
    CharClass members = {0};
    if (!add_unicode_property(input->arena, &members, name)) {
        diag_error(input->diag, regex_since(input, begin),
                   "pici knows no category, script or property '%s' of Unicode %s%s", name,
                   unicode_version, unicode_property_hint(input->arena, name));
        return false;
    }
    if (flags.caseless)
        fold_unicode_case(input->arena, &members);
    if (negated)
        char_class_negate(input->arena, &members, true);
    char_class_unite(input->arena, set, &members);
    return true;
}

static bool read_class_range(RegexInput *input, ClassFlags flags, CharClass *set)
{
    const int begin = input->rest.begin;
    RegexCharacter low;
    if (!regex_read_character(input, &low))
        return false;
    RegexCharacter high = low;
    const int after_dash = regex_peek(input, 1);
    if (after_dash != ']' && after_dash != REGEX_END && regex_take(input, "-")) {
        if (sees_property(input))
            return regex_fail(input, begin,
                              "a range cannot end in a property; write \\- for a dash");
        if (!regex_read_character(input, &high))
            return false;
    }
    const bool of_bytes = is_high_byte(low) || is_high_byte(high);
    if (of_bytes && (is_wide_character(low) || is_wide_character(high)))
        return regex_fail(input, begin,
                          "this range has a byte at one end and a character at the other");
    if (high.value < low.value)
        return regex_fail(input, begin, "this range runs backwards");
    CharClass range = {0};
    if (of_bytes)
        byte_set_add_range(&range.bytes, low.value, high.value);
    else
        char_class_add(input->arena, &range, low.value, high.value);
    if (flags.caseless && flags.unicode)
        fold_unicode_case(input->arena, &range);
    char_class_unite(input->arena, set, &range);
    if (flags.caseless && !flags.unicode)
        fold_class_range(input, begin, (CharRange){low.value, high.value}, set);
    return true;
}

static bool read_class_member(RegexInput *input, ClassFlags flags, CharClass *set)
{
    if (sees_property(input))
        return read_property(input, flags, set);
    if (sees_named_class(input))
        return read_named_class(input, flags, set);
    return read_class_range(input, flags, set);
}

static bool read_class_term(RegexInput *input, ClassFlags flags, CharClass *set)
{
    *set = (CharClass){0};
    if (sees_property(input))
        return read_property(input, flags, set);
    const int begin = input->rest.begin++;
    const bool negated = regex_take(input, "^");
    bool of_characters = flags.unicode;
    do {
        if (regex_peek(input, 0) == REGEX_END)
            return regex_fail(input, begin, "this class has no closing ']'");
        of_characters = of_characters || sees_property(input);
        if (!read_class_member(input, flags, set))
            return false;
    } while (!regex_take(input, "]"));
    remark_on_unfolded(input, begin, flags, set);
    of_characters = of_characters || set->wide.count > 0;
    if (negated && of_characters && char_class_has_high_bytes(set))
        return regex_fail(input, begin,
                          "a negated class cannot mix UTF-8 characters with bytes above \\x7f");
    if (negated)
        char_class_negate(input->arena, set, of_characters);
    return true;
}

bool regex_sees_class(const RegexInput *input)
{
    return regex_peek(input, 0) == '[' || sees_property(input);
}

bool regex_read_class(RegexInput *input, ClassFlags flags, CharClass *set)
{
    if (!read_class_term(input, flags, set))
        return false;
    for (;;) {
        const int begin = input->rest.begin;
        const bool subtracts = regex_take(input, "{-}");
        if (!subtracts && !regex_take(input, "{+}"))
            return true;
        if (!regex_sees_class(input))
            return regex_fail(input, begin, "a class in brackets must follow this operator");
        CharClass other;
        if (!read_class_term(input, flags, &other))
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
