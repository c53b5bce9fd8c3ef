/* The hash multiplies and shifts, exactly as templates/scanner/keywords.c.in does. Multipliers come
 * from a fixed sequence, and the table doubles until one of them gives no collision. */
#include "scanner/keywords.h"

enum { FEWEST_KEYWORDS = 4, MOST_KEYWORD_BITS = 17, MULTIPLIERS_PER_SIZE = 4000 };

enum { CASE_BIT = 'a' - 'A', LONGEST_KEYWORD = 2 * KEYWORD_WORD_BYTES };

static uint64_t keyword_word(const unsigned char *bytes, int length)
{
    uint64_t word = 0;
    for (int i = 0; i < length && i < KEYWORD_WORD_BYTES; i++)
        word |= (uint64_t)bytes[i] << 8 * i;
    return word;
}

static bool spell_keyword_byte(const ByteSet *set, unsigned char *byte, unsigned char *case_bit)
{
    const int first = bitset_next(set->bits, BYTE_SET_WORDS, 0);
    const int count = bitset_count(set->bits, BYTE_SET_WORDS);
    const bool is_pair =
        count == 2 && first >= 'A' && first <= 'Z' && bitset_has(set->bits, first | CASE_BIT);
    *case_bit = is_pair ? CASE_BIT : 0;
    *byte = (unsigned char)(first | *case_bit);
    return is_pair || (count == 1 && first != 0);
}

bool spell_keyword(const Nfa *nfa, NfaNodeId entry, Keyword *keyword)
{
    unsigned char bytes[LONGEST_KEYWORD] = {0};
    unsigned char case_bits[LONGEST_KEYWORD] = {0};
    int length = 0;
    const NfaNode *node = &nfa->nodes.items[entry];
    for (; node->accept == NO_SCAN_RULE; node = &nfa->nodes.items[node->out]) {
        if (node->other != NO_NFA_NODE)
            return false;
        if (node->set == NO_BYTE_SET)
            continue;
        const ByteSet set = nfa_set(nfa, node->set);
        if (length == LONGEST_KEYWORD ||
            !spell_keyword_byte(&set, &bytes[length], &case_bits[length]))
            return false;
        length++;
    }
    const int tail = length > KEYWORD_WORD_BYTES ? length - KEYWORD_WORD_BYTES : 0;
    *keyword = (Keyword){node->accept,
                         length,
                         {keyword_word(bytes, length), keyword_word(bytes + tail, length)},
                         {keyword_word(case_bits, length), keyword_word(case_bits + tail, length)}};
    return length > 0;
}

static int keyword_slot(const KeywordTable *table, const Keyword *keyword)
{
    const uint64_t fold = table->is_caseless ? 0x2020202020202020U : 0;
    uint64_t key = keyword->words[0] | fold;
    if (table->has_long) {
        const uint64_t tail = (keyword->words[1] | fold) + (uint64_t)keyword->length;
        key += (tail ^ tail >> 29) * 0x9E3779B97F4A7C15U;
    }
    return (int)(key * table->multiplier >> (64 - table->bits));
}

ScanRuleId find_keyword(const KeywordTable *table, const unsigned char *text, int length)
{
    const int tail = length > KEYWORD_WORD_BYTES ? length - KEYWORD_WORD_BYTES : 0;
    const Keyword word = {.length = length,
                          .words = {keyword_word(text, length), keyword_word(text + tail, length)}};
    const int slot = table->slots[keyword_slot(table, &word)];
    if (slot == 0)
        return NO_SCAN_RULE;
    const Keyword *found = &table->keywords.items[slot - 1];
    const bool is_same = found->length == length &&
                         (word.words[0] | found->case_bits[0]) == found->words[0] &&
                         (word.words[1] | found->case_bits[1]) == found->words[1];
    return is_same ? found->rule : NO_SCAN_RULE;
}

/* After a collision it leaves the slots empty again. */
static bool fill_keyword_slots(KeywordTable *table)
{
    for (int i = 0; i < table->keywords.count; i++) {
        int *slot = &table->slots[keyword_slot(table, &table->keywords.items[i])];
        if (*slot != 0) {
            while (i-- > 0)
                table->slots[keyword_slot(table, &table->keywords.items[i])] = 0;
            return false;
        }
        *slot = i + 1;
    }
    return true;
}

static bool find_keyword_hash(Arena *arena, KeywordTable *table)
{
    uint64_t sequence = 0;
    for (table->bits = 4; table->bits <= MOST_KEYWORD_BITS; table->bits++) {
        table->slots = NEW_ARRAY(arena, int, 1 << table->bits);
        for (int i = 0; i < MULTIPLIERS_PER_SIZE; i++) {
            sequence = sequence * 6364136223846793005U + 1442695040888963407U;
            table->multiplier = sequence | 1;
            if (fill_keyword_slots(table))
                return true;
        }
    }
    return false;
}

const KeywordTable **make_keyword_tables(Arena *arena, const Keyword *spellings, ScanRuleId *hosts,
                                         int rule_count)
{
    KeywordTable *tables = NEW_ARRAY(arena, KeywordTable, rule_count);
    for (ScanRuleId id = 0; id < rule_count; id++) {
        if (hosts[id] == NO_SCAN_RULE)
            continue;
        KeywordTable *table = &tables[hosts[id]];
        PUSH(arena, &table->keywords, spellings[id]);
        table->is_caseless |= (spellings[id].case_bits[0] | spellings[id].case_bits[1]) != 0;
        table->has_long |= spellings[id].length > KEYWORD_WORD_BYTES;
    }
    const KeywordTable **made = NEW_ARRAY(arena, const KeywordTable *, rule_count);
    for (ScanRuleId id = 0; id < rule_count; id++) {
        if (tables[id].keywords.count >= FEWEST_KEYWORDS && find_keyword_hash(arena, &tables[id]))
            made[id] = &tables[id];
    }
    for (ScanRuleId id = 0; id < rule_count; id++) {
        if (hosts[id] != NO_SCAN_RULE && made[hosts[id]] == NULL)
            hosts[id] = NO_SCAN_RULE;
    }
    return made;
}
