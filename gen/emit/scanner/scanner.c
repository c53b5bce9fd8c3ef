/* yyscan is one function: the automaton's blocks, then a block for each rule. An action is an
 * inline function of its own, so that it can return a token's number as a flex action does. */
#include "emit/scanner/scanner.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/c_text.h"
#include "emit/includes.h"
#include "emit/lists.h"
#include "emit/marks.h"
#include "emit/scanner/keywords.h"
#include "emit/scanner/layers.h"
#include "emit/scanner/states.h"

typedef struct {
    Arena *arena;
    const Scanner *scanner;
    const Settings *settings;
    ScanSignature signature;
} ScanWriter;

/* The directive as it is written, safe within a comment. */
static const char *scan_rule_title(const ScanWriter *writer, const ScanRule *rule)
{
    const char *token = rule->token == NO_SYMBOL
                            ? "%skip"
                            : writer->scanner->grammar->symbols[rule->token].spelling;
    Text title = {.arena = writer->arena};
    c_comment_text(&title,
                   arena_printf(writer->arena, "%s /%s/, line %d", token,
                                span_string(writer->arena, rule->span), span_line(rule->span)));
    return text_string(&title);
}

static const char *scan_text_kind(const ScanRule *rule)
{
    return rule->is_plain ? "YYSCAN_PLAIN" : "YYSCAN_ANY_TEXT";
}

static const char *scan_action_functions(const ScanWriter *writer, const CodeWriter *code_writer)
{
    Text functions = {.arena = writer->arena};
    for (ScanRuleId id = 0; id < writer->scanner->rule_count; id++) {
        const Code *action = scan_action(&writer->scanner->rules[id]);
        if (action == NULL)
            continue;
        Text code = {.arena = writer->arena};
        const CodeScope scope = {"(*yyvalue)", "(*yyplace)", writer->scanner->rules[id].token, 0};
        user_code_write(&code, code_writer, action, &scope);
        const Hole holes[] = {{"number", arena_printf(writer->arena, "%d", id + 1)},
                              {"title", scan_rule_title(writer, &writer->scanner->rules[id])},
                              {"parameters", writer->signature.parameters},
                              {"unused", writer->signature.unused},
                              {"code", text_string(&code)},
                              {0}};
        template_fill(&functions, "templates/scanner/action.c.in", holes);
    }
    return text_string(&functions);
}

static void add_action_call(Text *out, const ScanWriter *writer, ScanRuleId id)
{
    const ScanRule *rule = &writer->scanner->rules[id];
    const char *code = rule->token == NO_SYMBOL
                           ? NULL
                           : scan_token_code(writer->arena, writer->scanner->grammar, rule->token);
    if (rule->lends) /* There yyrule is the code to return for the pattern's own. */
        text_printf(out, "    yyrule = %s;\nyylend_%d:\n", code, id + 1);
    const Hole holes[] = {
        {"number", arena_printf(writer->arena, "%d", id + 1)},
        {"plain", scan_text_kind(rule)},
        {"arguments", writer->signature.arguments},
        {"or_named", rule->lends ? arena_printf(writer->arena, " || yycode == %s", code) : ""},
        {"own", code == NULL
                    ? "goto yynext"
                    : arena_printf(writer->arena, "return %s", rule->lends ? "yyrule" : code)},
        {0}};
    template_fill(out, "templates/scanner/action_call.c.in", holes);
}

static const char clear_scanned_value[] = "    YYSCAN_CLEAR(YYSTYPE, yyvalue);\n";

static void add_keyword_test(Text *out, const ScanWriter *writer, ScanRuleId id)
{
    const ScanRule *rule = &writer->scanner->rules[id];
    bool has_value = false;
    for (int i = 0; i < rule->keywords->keywords.count; i++)
        has_value |=
            has_scanned_value(writer->scanner->grammar,
                              writer->scanner->rules[rule->keywords->keywords.items[i].rule].token);
    const char *number = arena_printf(writer->arena, "%d", id + 1);
    Text borrow = {.arena = writer->arena};
    if (rule->lends)
        template_fill(&borrow, "templates/scanner/keyword_borrow.c.in",
                      (const Hole[]){{"number", number}, {0}});
    const Hole holes[] = {
        {"number", number},
        {"borrow", text_string(&borrow)},
        {"in_mode", rule->pattern->modes.count > 0 ? " && YYMODE == YYMODE_INITIAL" : ""},
        {"clear", has_value ? clear_scanned_value : ""},
        {0}};
    template_fill(out, "templates/scanner/keyword_test.c.in", holes);
}

static void add_scan_cut(Text *out, const Scanner *scanner, Cut cut)
{
    if (cut.kind == CUT_AFTER_HEAD)
        text_printf(out, "    yyp = yystart + %d;\n", cut.number);
    else if (cut.kind == CUT_BEFORE_TRAIL)
        text_printf(out, "    yyp -= %d;\n", cut.number);
    else
        text_printf(out, "    yyp = yyscan_head_end(%d, yystart, yyp);\n",
                    scanner->dfa.mode_count + cut.number);
    text_add(out, "    yylimit = yyscan_forget(yyinput);\n");
}

/* What follows a match. Tells whether it goes to yyplain_token. */
static bool add_rule_block(Text *out, const ScanWriter *writer, ScanRuleId id)
{
    const ScanRule *rule = &writer->scanner->rules[id];
    const Grammar *grammar = writer->scanner->grammar;
    text_printf(out, "yyrule_%d:", id + 1);
    if (rule->pattern != NULL)
        text_printf(out, " /* %s */", scan_rule_title(writer, rule));
    text_char(out, '\n');
    if (rule->keywords != NULL)
        add_keyword_test(out, writer, id);
    if (rule->cut.kind != CUT_NOTHING)
        add_scan_cut(out, writer->scanner, rule->cut);
    if (scan_action(rule) != NULL) {
        add_action_call(out, writer, id);
        return false;
    }
    if (rule->lender != NULL) {
        text_printf(out, "    yyrule = %s; goto yylend_%d;\n",
                    scan_token_code(writer->arena, grammar, rule->token),
                    (int)(rule->lender - writer->scanner->rules) + 1);
        return false;
    }
    if (rule->token == NO_SYMBOL) {
        text_printf(out, "    yyscan_pass(yyinput, yystart, yyp, %s);\n    goto yyagain;\n",
                    scan_text_kind(rule));
        return false;
    }
    if (has_scanned_value(grammar, rule->token))
        text_add(out, clear_scanned_value);
    text_printf(out, "    yycode = %s; goto yy%stoken;\n",
                scan_token_code(writer->arena, grammar, rule->token),
                rule->is_plain ? "plain_" : "");
    return rule->is_plain;
}

static const char *scan_rule_blocks(const ScanWriter *writer)
{
    Text out = {.arena = writer->arena};
    bool has_plain_token = false;
    for (ScanRuleId id = 0; id < writer->scanner->rule_count; id++)
        has_plain_token |=
            writer->scanner->rules[id].is_keyword || add_rule_block(&out, writer, id);
    if (has_plain_token)
        text_add(&out, embedded_text("templates/scanner/plain_token.c.in"));
    return text_string(&out);
}

static const char *scan_rule_cases(const ScanWriter *writer)
{
    Text cases = {.arena = writer->arena};
    for (int number = 1; number <= writer->scanner->rule_count; number++) {
        if (!writer->scanner->rules[number - 1].is_keyword)
            text_printf(&cases, "    case %d: goto yyrule_%d;\n", number, number);
    }
    return text_string(&cases);
}

static const char *scan_end_cases(const ScanWriter *writer)
{
    Text cases = {.arena = writer->arena};
    for (int i = 0; i < writer->scanner->mode_count; i++) {
        const ScanMode *mode = &writer->scanner->modes[i];
        if (mode->end_rule != NO_SCAN_RULE) {
            text_printf(&cases, "        if (YYMODE == YYMODE_%s) goto yyrule_%d;\n", mode->name,
                        mode->end_rule + 1);
        }
    }
    return text_string(&cases);
}

static const char *scan_mode_names(const ScanWriter *writer)
{
    Text names = {.arena = writer->arena};
    for (int i = 0; i < writer->scanner->mode_count; i++)
        text_printf(&names, "%sYYMODE_%s", i > 0 ? ", " : "", writer->scanner->modes[i].name);
    return text_string(&names);
}

static int unaccepting_state_count(const Dfa *dfa)
{
    int count = 0;
    for (DfaStateId state = 0; state < dfa->state_count; state++)
        count += dfa->accept[state] == NO_SCAN_RULE;
    return count;
}

static bool has_scan_cuts(const Scanner *scanner)
{
    for (ScanRuleId id = 0; id < scanner->rule_count; id++) {
        if (scanner->rules[id].cut.kind != CUT_NOTHING)
            return true;
    }
    return false;
}

/* Both repair and indentation find tokens that a parse may never use. */
static bool rewinds_input(const Grammar *grammar)
{
    return (grammar->settings.recovery == RECOVERY_REPAIR || has_indentation(grammar)) &&
           !grammar->settings.freestanding && grammar->settings.include_depth == 0;
}

static const char *scanner_runtime(Arena *arena, const Grammar *grammar)
{
    const Settings *settings = &grammar->settings;
    const ScanLayers layers = scan_layers(grammar);
    const char *const parts[] = {"prelude",
                                 "vector",
                                 "bytes",
                                 settings->message_style == MESSAGE_RICH ? "span_type" : NULL,
                                 settings->include_depth > 0 ? "sources" : NULL,
                                 has_scan_layers(layers) ? "waiting" : NULL,
                                 "state",
                                 settings->lines ? "places" : NULL,
                                 "match",
                                 settings->message_style == MESSAGE_RICH ? "spans" : NULL,
                                 layers.emits ? "queue" : NULL,
                                 rewinds_input(grammar) ? "rewind" : NULL,
                                 settings->freestanding ? NULL : "file",
                                 settings->include_depth > 0 ? "include" : NULL};
    Text text = {.arena = arena};
    for (int i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i] != NULL)
            text_printf(&text, "%s\n",
                        embedded_text(arena_printf(arena, "runtime/scanner/%s.h", parts[i])));
    }
    return text_string(&text);
}

void emit_scanner_declarations(Text *out, const Scanner *scanner)
{
    const Settings *settings = &scanner->grammar->settings;
    const char *parameters = and_declarations(out->arena, &settings->parse_parameters);
    const char *headers = settings->freestanding ? "#include <stddef.h>\n"
                                                 : "#include <stddef.h>\n#include <stdio.h>\n";
    text_add(out, includes_guarded(out->arena, scanner->grammar, headers));
    text_printf(out, "int %sparse_buffer(const char *yytext, size_t yylength%s);\n",
                settings->name_prefix, parameters);
    if (!settings->freestanding) {
        text_printf(out, "int %sparse_file(%s *yyfile%s);\n", settings->name_prefix,
                    includes_name(out->arena, scanner->grammar, "FILE"), parameters);
    }
}

void emit_scanner(Text *out, const Scanner *scanner, const CodeWriter *code_writer)
{
    Arena *scratch = arena_child(out->arena);
    const Grammar *grammar = scanner->grammar;
    const ScanWriter writer = {scratch, scanner, &grammar->settings,
                               scan_signature(scratch, &grammar->settings)};
    const ScanLayers layers = scan_layers(grammar);
    const bool hosted = !writer.settings->freestanding;
    ByteHelpers byte_helpers = byte_helpers_start(scratch);
    Text states = {.arena = scratch};
    Text helpers = {.arena = scratch};
    Text tables = {.arena = scratch};
    const int state_count = emit_scanner_states(&states, &helpers, scanner, &byte_helpers);
    emit_byte_helpers(&helpers, &byte_helpers);
    emit_scanner_keywords(&helpers, scanner);
    emit_scanner_tables(&tables, scanner);
    const Hole holes[] = {
        {"more", grammar_names_macro(grammar, "YYMORE") ? "1" : "0"},
        {"anchors", scanner->has_anchors ? "1" : "0"},
        {"rewinds", rewinds_input(grammar) ? "1" : "0"},
        {"features",
         arena_printf(scratch,
                      MARK_OPTIONAL
                      "#define YYSCAN_EMITS %d\n#define YYSCAN_INDENTS %d\n" MARK_OPTIONAL_END,
                      layers.emits, layers.indents)},
        {"name", has_scan_layers(layers) ? "yyscan_match" : "yyscan"},
        {"layers", scan_layer_functions(scratch, grammar)},
        {"unaccepting", arena_printf(scratch, "%d", unaccepting_state_count(&scanner->dfa))},
        {"state_count", arena_printf(scratch, "%d", state_count)},
        {"prefix", writer.settings->name_prefix},
        {"modes", scan_mode_names(&writer)},
        {"index_type", scanner->dfa.state_count <= INT16_MAX ? "short" : "int"},
        {"library", hosted ? includes_guarded(scratch, scanner->grammar,
                                              embedded_text("runtime/scanner/library.h"))
                           : ""},
        {"runtime", scanner_runtime(scratch, grammar)},
        {"tables", text_string(&tables)},
        {"careful", embedded_text("runtime/scanner/careful.h")},
        {"trail", has_scan_cuts(scanner) ? embedded_text("runtime/scanner/trail.h") : ""},
        {"encoding", embedded_text("runtime/scanner/encoding.h")},
        {"helpers", text_string(&helpers)},
        {"actions", scan_action_functions(&writer, code_writer)},
        {"parameters", writer.signature.parameters},
        {"unused", writer.signature.unused},
        {"states", text_string(&states)},
        {"rule_cases", scan_rule_cases(&writer)},
        {"end_cases", scan_end_cases(&writer)},
        {"error_code", scan_token_code(scratch, scanner->grammar, SYMBOL_ERROR)},
        {"undefined_code", scan_token_code(scratch, scanner->grammar, SYMBOL_UNDEFINED)},
        {"rules", scan_rule_blocks(&writer)},
        {0}};
    template_fill(out, "templates/scanner/scanner.c.in", holes);
    arena_free(scratch);
}

void emit_scanner_entries(Text *out, const Scanner *scanner)
{
    const Settings *settings = &scanner->grammar->settings;
    const char *parameters = and_declarations(out->arena, &settings->parse_parameters);
    const char *arguments = and_names(out->arena, &settings->parse_parameters);
    const bool error_has_place = yyerror_takes_location(settings);
    const bool grows_queue = scan_layers(scanner->grammar).emits && !settings->freestanding;
    const Hole holes[] = {
        {"parameters", parameters},
        {"arguments", arguments},
        {"own_parameters", without_and(parameters, "void")},
        {"call", settings->freestanding ? "" : embedded_text("runtime/scanner/call.h")},
        {"error_place", error_has_place ? embedded_text("templates/scanner/error_place.c.in") : ""},
        {"error_arguments", scan_signature(out->arena, settings).error_arguments},
        {"queue_room", grows_queue ? embedded_text("runtime/scanner/queue_room.h") : ""},
        {0}};
    template_fill(out, "templates/scanner/entries.c.in", holes);
}
