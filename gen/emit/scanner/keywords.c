#include "emit/scanner/keywords.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/c_text.h"

#include <inttypes.h>

const char *scan_token_code(Arena *arena, const Grammar *grammar, SymbolId token)
{
    Text code = {.arena = arena};
    text_printf(&code, "%d /* ", grammar->symbols[token].code);
    c_comment_text(&code, grammar->symbols[token].name);
    text_add(&code, " */");
    return text_string(&code);
}

static void add_keyword_table(Text *out, const KeywordTable *table, int number,
                              const char *const *codes)
{
    Arena *arena = out->arena;
    Text entries = {.arena = arena};
    for (int i = 0; i < table->keywords.count; i++) {
        const Keyword *keyword = &table->keywords.items[i];
        text_printf(&entries,
                    "    {{%#" PRIx64 ", %#" PRIx64 "}, {%#" PRIx64 ", %#" PRIx64 "}, %d, %s},\n",
                    keyword->words[0], keyword->words[1], keyword->case_bits[0],
                    keyword->case_bits[1], keyword->length, codes[keyword->rule]);
    }
    Text slots = {.arena = arena};
    c_array(&slots, arena_printf(arena, "yyscan_slots_%d", number), table->slots, 1 << table->bits);
    const Hole holes[] = {{"number", arena_printf(arena, "%d", number)},
                          {"entries", text_string(&entries)},
                          {"slots", text_string(&slots)},
                          {"caseless", table->is_caseless ? "1" : "0"},
                          {"long", table->has_long ? "1" : "0"},
                          {"multiplier", arena_printf(arena, "%#" PRIx64, table->multiplier)},
                          {"shift", arena_printf(arena, "%d", 64 - table->bits)},
                          {0}};
    template_fill(out, "templates/scanner/keywords.c.in", holes);
}

void emit_keyword_tables(Text *out, const KeywordTable *const *tables, const char *const *codes,
                         int rule_count)
{
    bool is_first = true;
    for (ScanRuleId id = 0; id < rule_count; id++) {
        if (tables[id] == NULL)
            continue;
        if (is_first)
            text_printf(out, "\n%s", embedded_text("runtime/scanner/keywords.h"));
        is_first = false;
        add_keyword_table(out, tables[id], id + 1, codes);
    }
}

void emit_scanner_keywords(Text *out, const Scanner *scanner)
{
    const KeywordTable **tables = NEW_ARRAY(out->arena, const KeywordTable *, scanner->rule_count);
    const char **codes = NEW_ARRAY(out->arena, const char *, scanner->rule_count);
    for (ScanRuleId id = 0; id < scanner->rule_count; id++) {
        tables[id] = scanner->rules[id].keywords;
        if (scanner->rules[id].is_keyword)
            codes[id] = arena_printf(
                out->arena, "%s%s", scanner->rules[id].lender != NULL ? "-" : "",
                scan_token_code(out->arena, scanner->grammar, scanner->rules[id].token));
    }
    emit_keyword_tables(out, tables, codes, scanner->rule_count);
}
