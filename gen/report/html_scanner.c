/* templates/report/scanner.js is the reader of all this. */
#include "report/html_scanner.h"

#include "report/json.h"

#include <string.h>

static void page_patterns(Text *out, const Pattern *patterns, int count)
{
    text_char(out, '[');
    for (int i = 0; i < count; i++) {
        const Pattern *pattern = &patterns[i];
        json_separate(out, i);
        const char *flags = pattern->regex.source->text + pattern->regex.end + 1;
        text_printf(out, "\n{\"token\":%d,\"line\":%d,\"flags\":\"%.*s\",\"name\":", pattern->token,
                    span_line(pattern->regex), (int)strspn(flags, "iu"), flags);
        json_string(out, pattern->name.text);
        text_add(out, ",\"regex\":");
        json_span(out, pattern->regex);
        text_add(out, ",\"action\":");
        json_span(out, pattern->action != NULL ? pattern->action->span : (Span){0});
        text_add(out, ",\"modes\":[");
        for (int k = 0; k < pattern->modes.count; k++) {
            json_separate(out, k);
            json_string(out, pattern->modes.items[k].text);
        }
        text_add(out, "]}");
    }
    text_char(out, ']');
}

/* A row is pairs of a target and the class after the last one that leads there. */
static void page_dfa(Text *out, const Dfa *dfa)
{
    text_add(out, "{\"classes\":");
    json_numbers(out, dfa->class_of, BYTE_VALUES);
    text_add(out, ",\"starts\":");
    json_numbers(out, dfa->starts, dfa->mode_count);
    text_add(out, ",\"accept\":");
    json_numbers(out, dfa->accept, dfa->state_count);
    text_add(out, ",\"rows\":[");
    for (DfaStateId state = 0; state < dfa->state_count; state++) {
        json_separate(out, state);
        text_char(out, '[');
        for (int end = 1; end <= dfa->class_count; end++) {
            const DfaStateId target = dfa_next_of_class(dfa, state, end - 1);
            if (end == dfa->class_count)
                text_printf(out, "%d,%d", target, end);
            else if (dfa_next_of_class(dfa, state, end) != target)
                text_printf(out, "%d,%d,", target, end);
        }
        text_char(out, ']');
    }
    text_add(out, "]}");
}

static void page_keywords(Text *out, const Scanner *scanner, const KeywordTable *table)
{
    text_char(out, '[');
    for (int i = 0; table != NULL && i < table->keywords.count; i++) {
        const ScanRuleId rule = table->keywords.items[i].rule;
        const SymbolId id = scanner->rules[rule].token;
        const Symbol *token = &scanner->grammar->symbols[id];
        json_separate(out, i);
        text_printf(out, "{\"rule\":%d,\"caseless\":%d,\"bytes\":[", rule,
                    is_caseless_literal(scanner->grammar, id));
        for (int k = 0; k < token->text_length; k++) {
            json_separate(out, k);
            text_printf(out, "%d", (unsigned char)token->text[k]);
        }
        text_add(out, "]}");
    }
    text_char(out, ']');
}

static void page_scan_rules(Text *out, const Scanner *scanner)
{
    static const char *const cuts[] = {[CUT_NOTHING] = "none",
                                       [CUT_AFTER_HEAD] = "head",
                                       [CUT_BEFORE_TRAIL] = "trail",
                                       [CUT_BY_MATCHING] = "matching"};
    const Pattern *patterns = scanner->grammar->lexicon.patterns.items;
    text_char(out, '[');
    for (ScanRuleId id = 0; id < scanner->rule_count; id++) {
        const ScanRule *rule = &scanner->rules[id];
        json_separate(out, id);
        text_printf(out,
                    "\n{\"token\":%d,\"pattern\":%d,\"cut\":[\"%s\",%d],\"keywords\":", rule->token,
                    rule->pattern != NULL ? (int)(rule->pattern - patterns) : -1,
                    cuts[rule->cut.kind], rule->cut.number);
        page_keywords(out, scanner, rule->keywords);
        text_char(out, '}');
    }
    text_char(out, ']');
}

static void page_indentation(Text *out, const Grammar *grammar)
{
    const Indentation *layout = &grammar->lexicon.indentation;
    if (!has_indentation(grammar)) {
        text_add(out, "null");
        return;
    }
    text_printf(out, "{\"indent\":%d,\"dedent\":%d,\"newline\":%d,\"steps\":", layout->indent,
                layout->dedent, layout->newline);
    json_numbers(out, layout->bracket_steps, grammar->token_count);
    text_char(out, '}');
}

void page_scanner(Text *out, const Scanner *scanner)
{
    if (scanner == NULL) {
        text_add(out, "null");
        return;
    }
    const Lexicon *lexicon = &scanner->grammar->lexicon;
    text_printf(out, "{\"hasAnchors\":%d,\"endRule\":%d,\"patterns\":", scanner->has_anchors,
                scanner->modes[0].end_rule);
    page_patterns(out, lexicon->patterns.items, lexicon->patterns.count);
    text_add(out, ",\"fragments\":");
    page_patterns(out, lexicon->fragments.items, lexicon->fragments.count);
    text_add(out, ",\"indentation\":");
    page_indentation(out, scanner->grammar);
    text_add(out, ",\"rules\":");
    page_scan_rules(out, scanner);
    text_add(out, ",\n\"dfa\":");
    page_dfa(out, &scanner->dfa);
    text_add(out, ",\n\"parts\":");
    page_dfa(out, &scanner->parts);
    text_char(out, '}');
}
