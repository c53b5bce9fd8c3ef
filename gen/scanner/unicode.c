/* The table is a row of records, "=NAME,NAME:NUMBERS", and a last "=". A number is in base 26, the
 * lowest digit first, and its last letter is a capital. A property has two for each range: the way
 * from the end of the range before to its start, and from there to its end. The first record holds
 * the foldings: the way from the character before, and twice the way to its folded form, plus 1 if
 * that lies below. */
#include "scanner/unicode.h"

#include "base/spelling.h"
#include "scanner/unicode_data.h"

#include <ctype.h>
#include <string.h>

enum { UNICODE_NUMBER_BASE = 26, UNICODE_NAME_ROOM = 64 };

typedef struct {
    const char *const *line;
    const char *at;
} UnicodeCursor;

static char take_unicode_letter(UnicodeCursor *cursor)
{
    if (*cursor->at == '\0')
        cursor->at = *++cursor->line;
    return *cursor->at++;
}

static bool sees_unicode_record(UnicodeCursor cursor)
{
    return take_unicode_letter(&cursor) == '=';
}

static int take_unicode_number(UnicodeCursor *cursor)
{
    int value = 0;
    for (int weight = 1;; weight *= UNICODE_NUMBER_BASE) {
        const char letter = take_unicode_letter(cursor);
        if (letter <= 'Z')
            return value + weight * (letter - 'A');
        value += weight * (letter - 'a');
    }
}

static UnicodeCursor unicode_foldings(void)
{
    return (UnicodeCursor){unicode_lines, unicode_lines[0] + strlen("=!:")};
}

/* Starts at numbers, or after a name with `*ending` as the sign that followed it. False at the end
 * of the table. */
static bool take_unicode_name(UnicodeCursor *cursor, char *ending, char name[UNICODE_NAME_ROOM])
{
    while (*ending != ',' && *ending != '=')
        *ending = take_unicode_letter(cursor);
    if (*ending == '=' && *cursor->at == '\0' &&
        cursor->line + 1 == unicode_lines + unicode_line_count)
        return false;
    int length = 0;
    while ((*ending = take_unicode_letter(cursor)) != ',' && *ending != ':')
        name[length++] = *ending;
    name[length] = '\0';
    return true;
}

static bool is_loosely_equal(const char *a, const char *b)
{
    for (;; a++, b++) {
        a += strspn(a, " _-");
        b += strspn(b, " _-");
        if (tolower((unsigned char)*a) != tolower((unsigned char)*b))
            return false;
        if (*a == '\0')
            return true;
    }
}

bool add_unicode_property(Arena *arena, CharClass *set, const char *name)
{
    UnicodeCursor cursor = unicode_foldings();
    char ending = ':';
    char known[UNICODE_NAME_ROOM];
    do {
        if (!take_unicode_name(&cursor, &ending, known))
            return false;
    } while (!is_loosely_equal(name, known));
    while (ending != ':')
        ending = take_unicode_letter(&cursor);
    for (int high = 0; !sees_unicode_record(cursor);) {
        const int low = high + take_unicode_number(&cursor);
        high = low + take_unicode_number(&cursor);
        char_class_add(arena, set, low, high);
    }
    return true;
}

const char *unicode_property_hint(Arena *arena, const char *name)
{
    UnicodeCursor cursor = unicode_foldings();
    Speller speller = {.word = name};
    char ending = ':';
    for (char known[UNICODE_NAME_ROOM]; take_unicode_name(&cursor, &ending, known);)
        speller_offer(&speller, arena_string(arena, known, strlen(known)));
    return speller_hint(arena, &speller);
}

/* Moves `folding` on, from a character to the next that folds. `high` is the folded form. */
static bool take_folding(UnicodeCursor *cursor, CharRange *folding)
{
    if (sees_unicode_record(*cursor))
        return false;
    folding->low += take_unicode_number(cursor);
    const int way = take_unicode_number(cursor);
    folding->high = folding->low + (way % 2 == 0 ? way / 2 : -(way / 2));
    return true;
}

/* A folded form folds no further. So one round adds those, and a second all that folds to them. */
void fold_unicode_case(Arena *arena, CharClass *set)
{
    for (int round = 0; round < 2; round++) {
        char_class_sort(arena, set);
        CharClass added = {0};
        UnicodeCursor cursor = unicode_foldings();
        for (CharRange folding = {0, 0}; take_folding(&cursor, &folding);) {
            const int known = round == 0 ? folding.low : folding.high;
            const int other = round == 0 ? folding.high : folding.low;
            if (char_class_meets(set, known, known))
                char_class_add(arena, &added, other, other);
        }
        char_class_unite(arena, set, &added);
    }
}
