/* The hash multiplies and shifts, exactly as templates/scanner/keywords.c.in does. Multipliers come
 * from a fixed sequence, and the table doubles until one of them gives no collision. */
#include "scanner/keywords.h"

enum { FEWEST_KEYWORDS = 4, MOST_KEYWORD_BITS = 17, MULTIPLIERS_PER_SIZE = 4000 };

static uint64_t keyword_word(const char *text, int length, bool of_letters)
{
    uint64_t word = 0;
    for (int i = 0; i < length && i < KEYWORD_WORD_BYTES; i++) {
        const unsigned byte = (unsigned char)text[i];
        const bool is_letter = (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
        word |= (uint64_t)(of_letters ? is_letter * 0x20U : byte) << 8 * i;
    }
    return word;
}

static Keyword make_keyword(const Grammar *grammar, SymbolId token)
{
    const Symbol *symbol = &grammar->symbols[token];
    Keyword keyword = {.token = token, .length = symbol->text_length};
    const int tail = keyword.length > KEYWORD_WORD_BYTES ? keyword.length - KEYWORD_WORD_BYTES : 0;
    for (int i = 0; i < 2; i++) {
        const char *text = symbol->text + i * tail;
        if (is_caseless_literal(grammar, token))
            keyword.case_bits[i] = keyword_word(text, keyword.length, true);
        keyword.words[i] = keyword_word(text, keyword.length, false) | keyword.case_bits[i];
    }
    return keyword;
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

static bool may_be_keyword(const Grammar *grammar, const ScanRule *rule, ScanRuleId host)
{
    return host != NO_SCAN_RULE && rule->is_plain &&
           grammar->symbols[rule->token].text_length <= 2 * KEYWORD_WORD_BYTES;
}

bool find_keywords(Arena *arena, const Grammar *grammar, ScanRule *rules, int rule_count,
                   const ScanRuleId *hosts)
{
    KeywordTable *tables = NEW_ARRAY(arena, KeywordTable, rule_count);
    for (ScanRuleId id = 0; id < rule_count; id++) {
        if (!may_be_keyword(grammar, &rules[id], hosts[id]))
            continue;
        KeywordTable *table = &tables[hosts[id]];
        const Keyword keyword = make_keyword(grammar, rules[id].token);
        PUSH(arena, &table->keywords, keyword);
        table->is_caseless |= is_caseless_literal(grammar, keyword.token);
        table->has_long |= keyword.length > KEYWORD_WORD_BYTES;
    }
    bool found = false;
    for (ScanRuleId id = 0; id < rule_count; id++) {
        if (tables[id].keywords.count >= FEWEST_KEYWORDS && find_keyword_hash(arena, &tables[id])) {
            rules[id].keywords = &tables[id];
            found = true;
        }
    }
    for (ScanRuleId id = 0; id < rule_count; id++) {
        rules[id].is_keyword =
            may_be_keyword(grammar, &rules[id], hosts[id]) && rules[hosts[id]].keywords != NULL;
    }
    return found;
}
