/* The file is copied, with each nonterminal's rules written anew in their place. The generated
 * nonterminals follow the last of them, so every rule keeps its number. */
#include "expand/print.h"

#include "grammar/strip.h"

#include <string.h>

static const char bison_directives[] =
    " %code %debug %default-prec %defines %destructor %error-verbose %expect %expect-rr"
    " %file-prefix %fixed-output-files %header %initial-action %language %left %lex-param"
    " %locations %name-prefix %no-default-prec %no-lines %nonassoc %nterm %output %param"
    " %parse-param %precedence %printer %pure-parser %require %right %skeleton %start %token"
    " %token-table %type %union %verbose %yacc ";
static const char *const own_variables[] = {"api.freestanding", "api.tree",    "parse.recovery",
                                            "scanner.",         "lr.type slr", "lr.type lr0"};

typedef struct {
    Text *out;
    const Grammar *grammar;
    RuleList rules;
    int next_rule;
    Span first_record; /* The first action that keeps a list or an option. */
} ExpandedWriter;

/* `shift` is added to positions, in a mid-rule action that has become a rule of its own. */
static void write_plain_reference(ExpandedWriter *writer, const Piece *piece, const Rule *rule,
                                  int shift)
{
    Text *out = writer->out;
    const bool is_result = piece->kind == PIECE_RESULT || piece->kind == PIECE_RESULT_LOCATION;
    const bool is_value = piece->kind == PIECE_RESULT || piece->kind == PIECE_VALUE;
    const char *tag = piece->tag;
    if (tag == NULL && shift != 0 && piece->kind == PIECE_VALUE && piece->symbol != NO_SYMBOL)
        tag = writer->grammar->symbols[piece->symbol].tag;
    const bool is_whole = tag != NULL && strcmp(tag, WHOLE_VALUE) == 0;
    const Settings *settings = &writer->grammar->settings;
    if (is_whole && is_cxx(settings) && rule != NULL) {
        if (settings->value_kind == VALUE_VARIANT && is_result)
            text_add(out, "$$");
        else if (settings->value_kind == VALUE_VARIANT)
            text_printf(out, "std::move($%d)", piece->position + shift);
        else if (is_result)
            text_add(out, "yylhs.value");
        else
            text_printf(out, "yystack_[%d].value", rule->action_depth - piece->position);
        return;
    }
    if (is_whole && is_cxx(settings)) {
        text_add(out, "$$");
        return;
    }
    if (is_whole) {
        if (is_result)
            text_add(out, rule != NULL ? "yyval" : "(*yyvaluep)");
        else if (rule != NULL)
            text_printf(out, "yyvsp[%d]", piece->position - rule->action_depth);
        return;
    }
    text_char(out, is_value ? '$' : '@');
    if (tag != NULL && is_value)
        text_printf(out, "<%s>", tag);
    if (is_result)
        text_char(out, '$');
    else
        text_printf(out, "%d", piece->position + shift);
}

/* `rule` is NULL for a destructor or a printer. */
static void write_plain_code(ExpandedWriter *writer, const Code *code, const Rule *rule, int shift)
{
    Text *out = writer->out;
    const size_t start = out->length;
    for (int i = 0; i < code->pieces.count; i++) {
        const Piece *piece = &code->pieces.items[i];
        if (piece->kind == PIECE_TEXT)
            text_append(out, piece->text, (size_t)piece->length);
        else if (piece->kind == PIECE_PLACE)
            text_char(out, ' ');
        else if (piece->kind == PIECE_OFFSET && rule != NULL)
            text_printf(out, "%d", piece_offset(piece, rule->action_depth));
        else
            write_plain_reference(writer, piece, rule, shift);
    }
    if (writer->first_record.source == NULL && strstr(text_string(out) + start, "YYFORM_") != NULL)
        writer->first_record = code->span;
}

static void write_plain_action(ExpandedWriter *writer, const Rule *rule, int shift)
{
    if (rule->action != NULL)
        write_plain_code(writer, rule->action, rule, shift);
}

static void write_midrule_in_place(ExpandedWriter *writer, SymbolId id)
{
    const Grammar *grammar = writer->grammar;
    const Symbol *symbol = &grammar->symbols[id];
    const Rule *rule =
        &grammar->rules[symbol->rule_count > 0 ? symbol->rules[0] : grammar->rule_count];
    while (rule->lhs != id)
        rule++;
    strip_expectations(writer->out, rule);
    text_char(writer->out, ' ');
    if (symbol->tag != NULL)
        text_printf(writer->out, "<%s>", symbol->tag);
    write_plain_action(writer, rule, 0);
}

static void write_plain_alternative(ExpandedWriter *writer, const Rule *rule)
{
    Text *out = writer->out;
    const Grammar *grammar = writer->grammar;
    text_add(out, rule->length == 0 ? " %empty" : "");
    for (int i = 0; i < rule->length; i++) {
        const Symbol *symbol = &grammar->symbols[rule->rhs[i]];
        if (is_written_in_place(symbol))
            write_midrule_in_place(writer, rule->rhs[i]);
        else
            text_printf(out, " %s",
                        symbol->alias_is_in_rules ? symbol->name
                                                  : stripped_name(grammar, rule->rhs[i]));
        if (rule->names != NULL && rule->names[i] != NULL)
            text_printf(out, "[%s]", rule->names[i]);
    }
    if (rule->has_prec_directive)
        text_printf(out, " %%prec %s", stripped_name(grammar, rule->precedence_symbol));
    strip_expectations(out, rule);
    text_add(out, rule->action != NULL ? " " : "");
    write_plain_action(writer, rule, rule->length - rule->action_depth);
    text_char(out, '\n');
}

/* The rules that come next and have one left side, as far as they begin before `end`. */
static void write_nonterminal(ExpandedWriter *writer, int end)
{
    const SymbolId lhs = writer->rules.items[writer->next_rule]->lhs;
    text_printf(writer->out, "%s:\n   ", stripped_name(writer->grammar, lhs));
    for (bool is_first = true; writer->next_rule < writer->rules.count; is_first = false) {
        const Rule *rule = writer->rules.items[writer->next_rule];
        if (rule->lhs != lhs || rule->span.begin > end)
            break;
        text_add(writer->out, is_first ? "" : "  |");
        write_plain_alternative(writer, rule);
        writer->next_rule++;
    }
    text_add(writer->out, "  ;");
}

static bool declares_start(const Grammar *grammar)
{
    for (int i = 0; i < grammar->passages.count; i++)
        if (grammar->passages.items[i].directive != NULL &&
            strcmp(grammar->passages.items[i].directive, "%start") == 0)
            return true;
    return false;
}

/* A mid-rule action that several rules share stands before the first of them. */
static void write_own_rules(ExpandedWriter *writer, int end)
{
    const Grammar *grammar = writer->grammar;
    for (bool is_first = true; writer->next_rule < writer->rules.count; is_first = false) {
        const Rule *const *next = &writer->rules.items[writer->next_rule];
        const Rule *const *holder = next;
        while (grammar->symbols[(*holder)->lhs].is_midrule)
            holder++;
        if (grammar->symbols[(*holder)->lhs].is_generated || (*holder)->span.begin > end)
            return;
        if (writer->next_rule == 0 && holder != next && !declares_start(grammar))
            text_printf(writer->out, "%%start %s;\n", grammar->symbols[grammar->start].spelling);
        text_add(writer->out, is_first ? "" : "\n");
        write_nonterminal(writer, holder != next ? grammar->source->length : end);
    }
}

/* An empty one keeps <*> and <> away from the symbol. */
static void write_implied_hook(ExpandedWriter *writer, const char *directive, const Code *code,
                               const Symbol *symbol)
{
    text_printf(writer->out, "\n%s %s", directive, code != NULL ? "" : "{}");
    if (code != NULL)
        write_plain_code(writer, code, NULL, 0);
    text_printf(writer->out, " %s;", symbol->spelling);
}

static void write_implied_declarations(ExpandedWriter *writer)
{
    const Grammar *grammar = writer->grammar;
    const int count = grammar->symbol_count + grammar->useless_symbol_count;
    bool has_destructors = false;
    bool has_printers = false;
    for (SymbolId id = 0; id < count; id++) {
        has_destructors |= grammar->symbols[id].destructor != NULL;
        has_printers |= grammar->symbols[id].printer != NULL;
    }
    for (SymbolId id = 0; id < count; id++) {
        const Symbol *symbol = &grammar->symbols[id];
        const unsigned implied =
            symbol->is_midrule && !is_written_in_place(symbol) ? ~0U : symbol->implied;
        if (implied & IMPLIED_TAG && symbol->tag != NULL)
            text_printf(writer->out, "\n%%type <%s> %s;", symbol->tag, symbol->spelling);
        if (implied & IMPLIED_DESTRUCTOR && has_destructors)
            write_implied_hook(writer, "%destructor", symbol->destructor, symbol);
        if (implied & IMPLIED_PRINTER && has_printers)
            write_implied_hook(writer, "%printer", symbol->printer, symbol);
    }
}

static void write_generated_rules(ExpandedWriter *writer)
{
    const Grammar *grammar = writer->grammar;
    while (writer->next_rule < writer->rules.count) {
        const Symbol *lhs = &grammar->symbols[writer->rules.items[writer->next_rule]->lhs];
        text_add(writer->out, "\n\n");
        if (lhs->identifier == NULL && !lhs->is_midrule)
            text_printf(writer->out, "// %s\n", lhs->name);
        write_nonterminal(writer, grammar->source->length);
    }
    const size_t before = writer->out->length;
    text_char(writer->out, '\n');
    write_implied_declarations(writer);
    if (writer->out->length == before + 1)
        text_truncate(writer->out, before);
}

static bool is_known_to_bison(Arena *arena, const Passage *passage)
{
    if (strcmp(passage->directive, "%define") != 0)
        return strstr(bison_directives, arena_printf(arena, " %s ", passage->directive)) != NULL;
    const char *name = span_string(arena, passage->span) + strlen("%define");
    name += strspn(name, " \t\n");
    const size_t length = strcspn(name, " \t\n");
    const char *both = arena_printf(arena, "%.*s %s", (int)length, name,
                                    name + length + strspn(name + length, " \t\n"));
    for (int i = 0; i < COUNT_OF(own_variables); i++)
        if (strncmp(both, own_variables[i], strlen(own_variables[i])) == 0)
            return false;
    return true;
}

/* The tokens that the directive has declared in passing stay declared. */
static void write_as_comment(const ExpandedWriter *writer, Span span)
{
    Text *out = writer->out;
    const Grammar *grammar = writer->grammar;
    text_add(out, "// ");
    for (int at = span.begin; at < span.end; at++) {
        text_char(out, span.source->text[at]);
        text_add(out, span.source->text[at] == '\n' ? "// " : "");
    }
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->token_count; id++) {
        const Symbol *token = &grammar->symbols[id];
        if (token->identifier != NULL && token->span.begin >= span.begin &&
            token->span.end <= span.end)
            text_printf(out, "\n%%token %s;", token->identifier);
    }
    text_add(out, span.source->text[span.end] == '\n' ? "" : "\n");
}

static bool defines_short_forms(const Passage *passage)
{
    return strcmp(passage->directive, "%rule") == 0 || strcmp(passage->directive, "%inline") == 0 ||
           strcmp(passage->directive, "%no-stdlib") == 0;
}

/* Gives the place at which copying goes on. */
static int write_passage(ExpandedWriter *writer, const Passage *passage)
{
    const char *text = writer->grammar->source->text;
    Span span = passage->span;
    if (passage->directive == NULL) {
        write_own_rules(writer, span.end);
        return span.end;
    }
    if (is_known_to_bison(writer->out->arena, passage))
        return span.begin;
    const int next = span.end + (int)strspn(text + span.end, " \t\n");
    span.end = text[next] == ';' ? next + 1 : span.end;
    if (defines_short_forms(passage))
        return span.end + (text[span.end] == '\n');
    write_as_comment(writer, span);
    return span.end;
}

void write_expanded(Text *out, const Grammar *grammar, Diagnostics *diag)
{
    ExpandedWriter writer = {out, grammar, .rules = rules_in_file_order(out->arena, grammar)};
    const Source *source = grammar->source;
    int last = grammar->passages.count - 1;
    while (grammar->passages.items[last].directive != NULL)
        last--;
    int copied = 0;
    for (int i = 0; i < grammar->passages.count; i++) {
        const Passage *passage = &grammar->passages.items[i];
        text_append(out, source->text + copied, (size_t)(passage->span.begin - copied));
        copied = write_passage(&writer, passage);
        if (passage->directive != NULL && strcmp(passage->directive, "%fallback") == 0)
            diag_warning(
                diag, WARN_OTHER, passage->span,
                "plain yacc has no %%fallback, so in the expansion these are only keywords");
        if (i == last)
            write_generated_rules(&writer);
    }
    text_append(out, source->text + copied, (size_t)(source->length - copied));
    if (writer.first_record.source != NULL)
        diag_warning(diag, WARN_OTHER, writer.first_record,
                     "the expansion of this keeps a list or an option; Bison reads that grammar, "
                     "but only pici's parser for it compiles");
}
