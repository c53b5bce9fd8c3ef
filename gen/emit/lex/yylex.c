/* A rule's block cuts the token, counts its lines and sets yytext, each only where the rule needs
 * it, and then jumps to the action. The actions stand in a switch within a loop, in the order of
 * the file, so that break, continue and an empty YY_BREAK do what they do with flex. */
#include "emit/lex/yylex.h"

#include "base/embedded.h"
#include "emit/c_text.h"
#include "emit/lex/tables.h"
#include "emit/scanner/blocks.h"
#include "emit/scanner/keywords.h"

/* A scanner that has to have tables gains little from more code, and compiles much more slowly. */
enum { MOST_WHOLLY_CODED_STATES = 800, CODED_STATES_BESIDE_TABLES = 250 };

static bool is_default_rule(const LexWriter *writer, ScanRuleId id)
{
    return id == writer->spec->rules.count;
}

/* The default rule's action follows the user's. */
static LexActionId running_action(const LexSpec *spec, LexActionId action)
{
    return spec->actions.items[action].runs;
}

static LexActionId action_of_rule(const LexWriter *writer, ScanRuleId id)
{
    const LexSpec *spec = writer->spec;
    return is_default_rule(writer, id) ? spec->actions.count
                                       : running_action(spec, spec->rules.items[id].action);
}

/* Whether nothing could tell if yytext were not set for the rule, as long as no hook is defined. */
static bool is_silent_rule(const LexWriter *writer, ScanRuleId id)
{
    const LexSpec *spec = writer->spec;
    const LexActionId action = action_of_rule(writer, id);
    return action < spec->actions.count && spec->actions.items[action].is_empty &&
           !spec->may_change_hooks && !lex_has(writer->settings, LEX_MORE) &&
           !lex_has(writer->settings, LEX_DEBUG) &&
           writer->machine->matches[id].cut.kind == CUT_NOTHING;
}

/* Whether the rule needs nothing but yytext before its action. */
static bool is_plain_rule(const LexWriter *writer, ScanRuleId id)
{
    const LexMatch *match = &writer->machine->matches[id];
    return match->cut.kind == CUT_NOTHING && match->keywords == NULL &&
           !(match->counts_lines && lex_has(writer->settings, LEX_LINENO)) &&
           !lex_has(writer->settings, LEX_DEBUG);
}

/* Plain rules that only a table can name share the block yytake. Thousands of blocks would take a C
 * compiler minutes. */
static const bool *rules_with_blocks(const LexWriter *writer, const BlockWriter *blocks)
{
    const Dfa *dfa = blocks->dfa;
    bool *has_block = NEW_ARRAY(writer->arena, bool, writer->machine->match_count);
    for (ScanRuleId id = 0; id < writer->machine->match_count; id++)
        has_block[id] = !is_plain_rule(writer, id);
    for (DfaStateId state = 0; state < dfa->state_count && state < blocks->most_states; state++)
        if (dfa->accept[state] != NO_SCAN_RULE)
            has_block[dfa->accept[state]] = true;
    return has_block;
}

static void add_lex_keyword_test(Text *out, const LexWriter *writer, ScanRuleId host)
{
    const KeywordTable *table = writer->machine->matches[host].keywords;
    bool are_plain = true;
    for (int i = 0; i < table->keywords.count; i++)
        are_plain = are_plain && is_plain_rule(writer, table->keywords.items[i].rule);
    const Hole holes[] = {{"number", arena_printf(writer->arena, "%d", host + 1)},
                          {"label", are_plain ? "yytake" : "yymatched"},
                          {0}};
    add_lex_part(out, writer, "keyword_test.c", holes);
}

static void add_rule_comment(Text *out, const LexWriter *writer, ScanRuleId id)
{
    enum { LONGEST_SHOWN = 70 };
    if (is_default_rule(writer, id)) {
        text_add(out, " /* the default rule */\n");
        return;
    }
    Span pattern = writer->spec->rules.items[id].pattern;
    const bool is_cut = pattern.end - pattern.begin > LONGEST_SHOWN;
    pattern.end = is_cut ? pattern.begin + LONGEST_SHOWN : pattern.end;
    text_add(out, " /* ");
    c_comment_text(out, span_string(writer->arena, pattern));
    text_printf(out, "%s, line %d */\n", is_cut ? "..." : "", span_line(pattern));
}

static void add_token_cut(Text *out, const LexMatch *match)
{
    if (match->cut.kind == CUT_AFTER_HEAD)
        text_printf(out, "    yyp = YY_BYTES(yy_bp) + %d;\n", match->cut.number);
    else if (match->cut.kind == CUT_BEFORE_TRAIL)
        text_printf(out, "    yyp -= %d;\n", match->cut.number);
    else if (match->cut.kind == CUT_BY_MATCHING)
        text_printf(out, "    yyp = yy_head_end(%d, YY_BYTES(yy_bp), yyp);\n", match->cut.number);
}

static void add_lex_rule_block(Text *out, const LexWriter *writer, ScanRuleId id, bool stops)
{
    const LexMatch *match = &writer->machine->matches[id];
    const int number = id + 1;
    if (stops)
        text_printf(out, "yystop_%d:\n    YY_STOP(%d);\n", number, number);
    text_printf(out, "yyrule_%d:", number);
    add_rule_comment(out, writer, id);
    if (match->keywords != NULL)
        add_lex_keyword_test(out, writer, id);
    if (lex_has(writer->settings, LEX_REJECT))
        text_add(out, "    yymark = yyp;\n");
    if (lex_has(writer->settings, LEX_DEBUG))
        text_printf(out, "    YY_TRACE(%d);\n",
                    is_default_rule(writer, id) ? 0
                                                : span_line(writer->spec->rules.items[id].pattern));
    add_token_cut(out, match);
    if (lex_has(writer->settings, LEX_LINENO) && match->counts_lines)
        text_add(out, "    YY_COUNT_LINES();\n");
    if (is_silent_rule(writer, id))
        text_add(out, "    YY_PASS_IF_SILENT();\n");
    text_printf(out, "    YY_TAKE(%d);\n    goto yyaction_%d;\n", number,
                action_of_rule(writer, id) + 1);
}

typedef struct {
    Text blocks;
    Text block_cases;  /* From a rule's number to its block. */
    Text shared_cases; /* From yytake to the action. */
} LexRuleTexts;

static LexRuleTexts lex_rule_texts(const LexWriter *writer, const BlockWriter *blocks)
{
    const Text empty = {.arena = writer->arena};
    LexRuleTexts texts = {empty, empty, empty};
    const bool *has_block = rules_with_blocks(writer, blocks);
    for (ScanRuleId id = 0; id < writer->machine->match_count; id++) {
        if (has_block[id]) {
            add_lex_rule_block(&texts.blocks, writer, id, blocks->stops[id]);
            text_printf(&texts.block_cases, "    case %d: goto yyrule_%d;\n", id + 1, id + 1);
        } else {
            text_printf(&texts.shared_cases, "    case %d: goto yyaction_%d;\n", id + 1,
                        action_of_rule(writer, id) + 1);
        }
    }
    return texts;
}

static bool has_default_end(const LexSpec *spec)
{
    for (int i = 0; i < spec->conditions.count; i++)
        if (spec->conditions.items[i].at_end == NO_LEX_ACTION)
            return true;
    return false;
}

/* yyterminate() appears only where it can run, since YY_DECL may return a type that has no 0. */
static const char *lex_end_cases(const LexWriter *writer)
{
    const LexSpec *spec = writer->spec;
    const bool has_default = has_default_end(spec);
    Text out = {.arena = writer->arena};
    for (int i = 0; i < spec->conditions.count; i++) {
        const LexCondition *condition = &spec->conditions.items[i];
        if (condition->at_end != NO_LEX_ACTION)
            text_printf(&out, "    %s: goto yyend_%d; /* %s */\n",
                        i > 0 || has_default ? arena_printf(writer->arena, "case %d", i)
                                             : "default",
                        running_action(spec, condition->at_end) + 1, condition->name.text);
    }
    text_add(&out, has_default ? "    default: goto yyend;\n" : "");
    return text_string(&out);
}

/* An <<EOF>> rule enters its action after the hook. */
static const char *lex_actions(const LexWriter *writer)
{
    const LexSpec *spec = writer->spec;
    bool *follows_match = NEW_ARRAY(writer->arena, bool, spec->actions.count + 1);
    bool *follows_end = NEW_ARRAY(writer->arena, bool, spec->actions.count + 1);
    for (ScanRuleId id = 0; id < writer->machine->match_count; id++)
        follows_match[action_of_rule(writer, id)] = true;
    for (int i = 0; i < spec->conditions.count; i++)
        if (spec->conditions.items[i].at_end != NO_LEX_ACTION)
            follows_end[running_action(spec, spec->conditions.items[i].at_end)] = true;
    Text out = {.arena = writer->arena};
    for (LexActionId id = 0; id <= spec->actions.count; id++) {
        if (follows_match[id])
            text_printf(&out, "yyaction_%d:;\n    YY_RULE_SETUP\n", id + 1);
        if (follows_end[id])
            text_printf(&out, "yyend_%d:;\n", id + 1);
        if (id == spec->actions.count)
            break;
        const LexAction *action = &spec->actions.items[id];
        if (action->code != NULL) {
            user_code_write(&out, &writer->code_writer, action->code, &(CodeScope){0});
            text_add(&out, "YY_BREAK\n");
        }
        user_code_write_all(&out, &writer->code_writer, &action->after);
    }
    text_add(&out, lex_has(writer->settings, LEX_NO_DEFAULT)
                       ? "    YY_FATAL_ERROR(\"flex scanner jammed\");\n"
                       : "    ECHO;\n");
    text_add(&out, has_default_end(spec) ? "YY_BREAK\nyyend:\n    yyterminate();\n" : "YY_BREAK\n");
    return text_string(&out);
}

static void add_lex_blank_skip(Text *out, const LexWriter *writer, ByteHelpers *helpers)
{
    const LexMachine *machine = writer->machine;
    bool *is_silent = NEW_ARRAY(writer->arena, bool, machine->match_count);
    for (ScanRuleId id = 0; id < machine->match_count; id++)
        is_silent[id] = is_silent_rule(writer, id) && machine->matches[id].keywords == NULL;
    const ByteSet blanks = blank_bytes(&machine->dfa, is_silent);
    if (machine->has_anchors || bitset_next(blanks.bits, BYTE_SET_WORDS, 0) <= 0)
        return;
    const ScanRuleId on_newline =
        machine->dfa.accept[dfa_next(&machine->dfa, machine->dfa.starts[0], '\n')];
    const bool counts_lines =
        bitset_has(blanks.bits, '\n') && machine->matches[on_newline].counts_lines;
    const Hole holes[] = {{"has_space", bitset_has(blanks.bits, ' ') ? "1" : "0"},
                          {"counts_lines", counts_lines ? "1" : "0"},
                          {"test", byte_test(helpers, &blanks)},
                          {"number", arena_printf(out->arena, "%d", byte_span(helpers, &blanks))},
                          {0}};
    add_lex_part(out, writer, "blanks.c", holes);
}

static const char *lex_states(const LexWriter *writer, const BlockWriter *blocks)
{
    const int per_condition = writer->machine->has_anchors ? 2 : 1;
    Text out = {.arena = writer->arena};
    if (blocks->dfa->mode_count > 1) {
        text_add(&out, "    if (YYUNLIKELY(YY_MODE != 0)) switch (YY_MODE) {\n");
        for (int mode = 1; mode < blocks->dfa->mode_count; mode++) {
            text_printf(&out, "    case %d: /* %s%s */ ", 2 * mode / per_condition,
                        writer->spec->conditions.items[mode / per_condition].name.text,
                        mode % per_condition == 1 ? " ^" : "");
            emit_start_jump(&out, blocks, mode);
        }
        text_add(&out, "    default: break;\n    }\n");
    }
    add_lex_blank_skip(&out, writer, blocks->helpers);
    text_add(&out, "    ");
    emit_start_jump(&out, blocks, 0);
    emit_state_blocks(&out, blocks);
    return text_string(&out);
}

/* A lookup yields the number of the keyword's rule. */
static void add_lex_keywords(Text *out, const LexWriter *writer)
{
    const LexMachine *machine = writer->machine;
    const char **codes = NEW_ARRAY(writer->arena, const char *, machine->match_count);
    const KeywordTable **tables =
        NEW_ARRAY(writer->arena, const KeywordTable *, machine->match_count);
    for (ScanRuleId id = 0; id < machine->match_count; id++) {
        tables[id] = machine->matches[id].keywords;
        codes[id] = arena_printf(writer->arena, "%d", id + 1);
    }
    emit_keyword_tables(out, tables, codes, machine->match_count);
}

const char *lex_function(const LexWriter *writer)
{
    const LexMachine *machine = writer->machine;
    const bool is_deep = machine->dfa.state_count > MOST_WHOLLY_CODED_STATES;
    ByteHelpers byte_helpers = byte_helpers_start(writer->arena);
    const BlockWriter blocks = {.dfa = &machine->dfa,
                                .helpers = &byte_helpers,
                                .most_states =
                                    is_deep ? CODED_STATES_BESIDE_TABLES : MOST_WHOLLY_CODED_STATES,
                                .to_tables = "goto yydeep;",
                                .stops = NEW_ARRAY(writer->arena, bool, machine->match_count),
                                .looks_ahead = lex_is_batch(writer->settings)};
    const char *states = lex_states(writer, &blocks);
    const LexRuleTexts rules = lex_rule_texts(writer, &blocks);
    Text helpers = {.arena = writer->arena};
    const bool counts_lines = lex_has(writer->settings, LEX_LINENO);
    if (byte_helpers.spanned.keys.count > 0 || counts_lines)
        text_printf(&helpers, "\n%s", embedded_text("runtime/scanner/vector.h"));
    emit_byte_helpers(&helpers, &byte_helpers);
    add_lex_keywords(&helpers, writer);
    if (counts_lines)
        add_lex_part(&helpers, writer, "newlines.c", NULL);
    const Hole holes[] = {{"helpers", text_string(&helpers)},
                          {"has_helpers", helpers.length > 0 ? "1" : "0"},
                          {"tables", lex_tables(writer, is_deep)},
                          {"is_deep", is_deep ? "1" : "0"},
                          {"locals", lex_code(writer, &writer->spec->locals)},
                          {"states", states},
                          {"rule_cases", text_string(&rules.block_cases)},
                          {"shares", rules.shared_cases.length > 0 ? "1" : "0"},
                          {"shared_cases", text_string(&rules.shared_cases)},
                          {"end_cases", lex_end_cases(writer)},
                          {"rules", text_string(&rules.blocks)},
                          {"actions", lex_actions(writer)},
                          {0}};
    return lex_part(writer, "yylex.c", holes);
}
