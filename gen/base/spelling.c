/* Edit distance with transpositions. An edit costs 2 and a change of case 1, so that the same word
 * in another case beats a different word. */
#include "base/spelling.h"

#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>

enum { LONGEST_SPELT_WORD = 64, EDIT_COST = 2, CASE_COST = 1 };

static int cheaper(int a, int b)
{
    return a < b ? a : b;
}

static int replacement_cost(char a, char b)
{
    if (a == b)
        return 0;
    return tolower((unsigned char)a) == tolower((unsigned char)b) ? CASE_COST : EDIT_COST;
}

/* Gives up with a value above `most` as soon as that is certain. */
static int spelling_distance(const char *a, int a_length, const char *b, int b_length, int most)
{
    int rows[3][LONGEST_SPELT_WORD + 1] = {{0}};
    for (int j = 0; j <= b_length; j++)
        rows[0][j] = j * EDIT_COST;
    for (int i = 1; i <= a_length; i++) {
        int *row = rows[i % 3];
        const int *above = rows[(i - 1) % 3];
        int least = row[0] = i * EDIT_COST;
        for (int j = 1; j <= b_length; j++) {
            row[j] = cheaper(cheaper(row[j - 1], above[j]) + EDIT_COST,
                             above[j - 1] + replacement_cost(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = cheaper(row[j], rows[(i - 2) % 3][j - 2] + EDIT_COST);
            least = cheaper(least, row[j]);
        }
        if (least > most)
            return least;
    }
    return rows[a_length % 3][b_length];
}

void speller_offer(Speller *speller, const char *candidate)
{
    const int length = length_up_to(speller->word, LONGEST_SPELT_WORD + 1);
    const int other = length_up_to(candidate, LONGEST_SPELT_WORD + 1);
    if (length > LONGEST_SPELT_WORD || other > LONGEST_SPELT_WORD)
        return;
    /* One edit for every three letters. */
    int most = (length > other ? length : other) / 3 * EDIT_COST;
    most = speller->best != NULL ? cheaper(most, speller->distance - 1) : most;
    if (abs(length - other) * EDIT_COST > most)
        return;
    const int distance = equal_but_for_case(speller->word, candidate)
                             ? 0
                             : spelling_distance(speller->word, length, candidate, other, most);
    if (distance <= most) {
        speller->best = candidate;
        speller->distance = distance;
    }
}

const char *speller_hint(Arena *arena, const Speller *speller)
{
    return speller->best == NULL ? "" : arena_printf(arena, "; did you mean '%s'?", speller->best);
}
