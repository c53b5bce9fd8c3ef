#include "advice/lines.h"

#include "advice/written.h"
#include "base/text.h"

#include <string.h>

enum { LONGEST_ADVICE_CODE = 64, LONGEST_SHOWN_RULE = 16 };

typedef struct {
    Arena *arena;
    AdviceLines *lines;
    const Grammar *grammar;
    const Change *change;
    const char *label; /* Until a line has taken it. */
    bool has_inliner;
} LineWriter;

static void add_advice_line(LineWriter *writer, const char *code, const char *place)
{
    PUSH(writer->arena, writer->lines, (AdviceLine){writer->label, code, place});
    writer->label = NULL;
}

/* A level is known by its first token. */
static const char *describe_level_place(const LineWriter *writer, const LevelEdit *edit)
{
    static const char *const verbs[] = {[PLACE_BEFORE] = "before",
                                        [PLACE_AFTER] = "after",
                                        [PLACE_WITHIN] = "add to",
                                        [PLACE_INSTEAD] = "in place of"};
    const Symbol *symbols = writer->grammar->symbols;
    const SymbolId first = first_token_of_level(writer->grammar, edit->anchor);
    if (first == NO_SYMBOL)
        return NULL;
    return arena_printf(writer->arena, "%s %s %s, line %d", verbs[edit->place],
                        level_directive(symbols[first].associativity),
                        written_name(writer->grammar, writer->change, first),
                        span_line(symbols[first].precedence_span));
}

static bool continues_level(const Change *change, int index)
{
    const LevelEdit *edit = &change->levels.items[index];
    return index > 0 && index < change->levels.count && edit[-1].place == edit->place &&
           edit[-1].anchor == edit->anchor;
}

static void add_level_lines(LineWriter *writer)
{
    const Change *change = writer->change;
    const bool joins = writer->label != NULL;
    Text code = {.arena = writer->arena};
    const char *place = NULL;
    for (int i = 0; i < change->levels.count; i++) {
        const LevelEdit *edit = &change->levels.items[i];
        if (!continues_level(change, i))
            place = describe_level_place(writer, edit);
        if (edit->place != PLACE_WITHIN)
            text_printf(&code, "%s%s", code.length > 0 ? "  " : "",
                        level_directive(edit->associativity));
        for (int k = 0; k < edit->tokens.count; k++) {
            if (code.length > LONGEST_ADVICE_CODE) {
                add_advice_line(writer, text_string(&code), place);
                place = NULL;
                code = (Text){.arena = writer->arena};
                text_char(&code, ' ');
            }
            text_printf(&code, "%s%s", code.length > 0 ? " " : "",
                        written_name(writer->grammar, writer->change, edit->tokens.items[k]));
        }
        if (joins && continues_level(change, i + 1))
            continue;
        add_advice_line(writer, text_string(&code), place);
        place = NULL;
        code = (Text){.arena = writer->arena};
    }
}

static void write_written_symbols(const LineWriter *writer, Text *code, const SymbolId *symbols,
                                  int count)
{
    const int kept = LONGEST_SHOWN_RULE / 2;
    text_add(code, count == 0 ? " %empty" : "");
    for (int i = 0; i < count; i++) {
        if (i < kept || i >= count - kept)
            text_printf(code, " %s", written_name(writer->grammar, writer->change, symbols[i]));
        else if (i == kept)
            text_add(code, " ...");
    }
}

/* The alternative without its last action. It may hold forms that are no longer in the rule. */
static bool write_source_text(const LineWriter *writer, Text *code, const Rule *rule)
{
    const char *text = span_string(writer->arena, rule->span);
    const Span action = rule->action != NULL ? rule->action->span : (Span){0};
    const bool ends_in_action = action.end == rule->span.end && action.begin > rule->span.begin &&
                                text[action.begin - rule->span.begin] == '{';
    size_t length = ends_in_action ? (size_t)(action.begin - rule->span.begin) : strlen(text);
    while (length > 0 && strchr(" \t\n", text[length - 1]) != NULL)
        length--;
    if (rule->length == 0 || length > LONGEST_ADVICE_CODE || memchr(text, '\n', length) != NULL ||
        strstr(text, "//") != NULL)
        return false;
    text_printf(code, " %.*s", (int)length, text);
    return true;
}

static void add_rule_line(LineWriter *writer, const RuleEdit *edit)
{
    const Rule *rule = &writer->grammar->rules[edit->rule];
    Text code = {.arena = writer->arena};
    text_printf(&code, "%s:", written_name(writer->grammar, writer->change, rule->lhs));
    if (edit->precedence != NO_SYMBOL) {
        if (!write_source_text(writer, &code, rule))
            write_written_symbols(writer, &code, rule->rhs, rule->length);
        text_printf(&code, " %%prec %s",
                    written_name(writer->grammar, writer->change, edit->precedence));
    } else {
        write_written_symbols(writer, &code, edit->rhs.items, edit->rhs.count);
        if (kept_precedence(rule) != NO_SYMBOL)
            text_printf(&code, " %%prec %s",
                        written_name(writer->grammar, writer->change, kept_precedence(rule)));
    }
    add_advice_line(writer, text_string(&code),
                    arena_printf(writer->arena, "line %d", span_line(rule->span)));
}

static void add_inline_line(LineWriter *writer, const Symbol *symbol)
{
    const Grammar *grammar = writer->grammar;
    const Span first = grammar->rules[symbol->rules[0]].span;
    const Span last = grammar->rules[symbol->rules[symbol->rule_count - 1]].span;
    const int length = (int)strcspn(symbol->name, "(");
    const bool is_scattered = passage_at(grammar, first) != passage_at(grammar, last);
    add_advice_line(writer,
                    arena_printf(writer->arena, "%%rule %%inline %.*s%s: ...", length, symbol->name,
                                 symbol->name[length] == '(' ? "(...)" : ""),
                    arena_printf(writer->arena, "line %d%s", span_line(first),
                                 is_scattered ? ", with all its rules gathered there" : ""));
}

/* Up to the first opening parenthesis, and from the last closing one. */
static const char *shortened_form(Arena *arena, const char *form)
{
    const char *open = strchr(form, '(');
    const char *close = strrchr(form, ')');
    if (open == NULL || close == NULL || close < open)
        return form;
    return arena_printf(arena, "%.*s...%s", (int)(open + 1 - form), form, close);
}

static void add_form_line(LineWriter *writer, SymbolId id)
{
    Arena *arena = writer->arena;
    const Symbol *symbol = &writer->grammar->symbols[id];
    const char *form = span_string(arena, symbol->span);
    if (strlen(form) > LONGEST_ADVICE_CODE || strchr(form, '\n') != NULL)
        form = shortened_form(arena, form);
    const FormEdit edit = inlined_form(arena, writer->grammar, id, form);
    if (edit.declaration != NULL && !writer->has_inliner)
        add_advice_line(writer, edit.declaration, "a new rule");
    writer->has_inliner |= edit.declaration != NULL;
    add_advice_line(writer,
                    arena_printf(arena, "%s%.*s%s", edit.head,
                                 (int)strlen(form) - edit.head_cut - edit.tail_cut,
                                 form + edit.head_cut, edit.tail),
                    arena_printf(arena, "for each %s", form));
}

void add_change_lines(Arena *arena, AdviceLines *lines, const Grammar *grammar,
                      const Change *change, const char *label)
{
    LineWriter writer = {arena, lines, grammar, change, label, false};
    add_level_lines(&writer);
    for (int i = 0; i < change->rules.count; i++)
        add_rule_line(&writer, &change->rules.items[i]);
    for (int i = 0; i < change->inlined.count; i++) {
        const Symbol *symbol = &grammar->symbols[change->inlined.items[i]];
        if (symbol->short_form == SHORT_NONE || symbol->short_form == SHORT_RULE)
            add_inline_line(&writer, symbol);
        else
            add_form_line(&writer, change->inlined.items[i]);
    }
}
