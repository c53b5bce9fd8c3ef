/* Runs the scanner, then the automaton, and warns of the actions that could not be run. */
#include "interpret/parse_text.h"

#include "interpret/stepper.h"
#include "interpret/text_errors.h"
#include "scanner/mentions.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const Automaton *automaton;
    const ParseRequest *request;
    Diagnostics *diag;
    TreeBuilder *builder;
    bool *has_reduced; /* By rule. */
} TextParse;

static bool only_serves_values(const char *name)
{
    return strncmp(name, "YYSTRING", strlen("YYSTRING")) == 0 ||
           strncmp(name, "YYAPPEND", strlen("YYAPPEND")) == 0 || strcmp(name, "YYCSTRING") == 0 ||
           strcmp(name, "YYSTYPE") == 0 || strcmp(name, "YYLTYPE") == 0;
}

static bool is_macro_call(const Mention *mention)
{
    for (const char *at = mention->name; *at != '\0'; at++)
        if (islower((unsigned char)*at))
            return false;
    return mention->after == '(' || mention->after == ';';
}

/* Whether the code seems to do more than make a value. A macro may hide anything. */
static bool may_steer(Arena *arena, const Code *action)
{
    MentionList mentions = {0};
    mentions_add(arena, &mentions, action);
    for (int i = 0; i < mentions.count; i++) {
        const Mention *mention = &mentions.items[i];
        const bool is_own = strncmp(mention->name, "YY", 2) == 0 ||
                            (is_macro_call(mention) && mention->before != '=');
        if (mention->is_returned || strcmp(mention->name, "return") == 0 ||
            strcmp(mention->name, "yyclearin") == 0 || strcmp(mention->name, "yyerror") == 0 ||
            (is_own && !only_serves_values(mention->name)))
            return true;
    }
    return false;
}

static void warn_of_action(const TextParse *parse, const Code *action, const char *effect,
                           int offset)
{
    if (action == NULL || !may_steer(parse->arena, action))
        return;
    const TextPoint point = tree_builder_point(parse->builder, offset);
    diag_warning(parse->diag, WARN_OTHER, action->span,
                 "--parse does not run this action, which may change the %s from %s:%d:%d on",
                 effect, parse->request->path, point.line, point.column);
}

static void report_at(const TextParse *parse, int offset, const char *message)
{
    const TextPoint point = tree_builder_point(parse->builder, offset);
    fprintf(parse->request->errors, "%s:%d:%d: error: %s\n", parse->request->path, point.line,
            point.column, message);
    diag_fail(parse->diag);
}

static void build_step(const TextParse *parse, const Stepper *stepper, Step step, TextToken token)
{
    const Automaton *automaton = parse->automaton;
    if (step.kind == STEP_SHIFT) {
        const StateId state = stepper->cells.items[step.stack].state;
        tree_builder_shift(parse->builder, automaton->states[state].symbol, token.start, token.end);
    } else if (step.kind == STEP_REDUCE) {
        tree_builder_reduce(parse->builder, step.rule);
        if (!parse->has_reduced[step.rule])
            warn_of_action(parse, automaton->grammar->rules[step.rule].action, "parse",
                           token.start);
        parse->has_reduced[step.rule] = true;
    }
}

static bool parse_tokens(const TextParse *parse, const TextTokens *tokens)
{
    Stepper stepper = stepper_create(parse->arena, parse->automaton);
    Step step = {STEP_SHIFT, NO_RULE, START_STACK};
    const TextToken *token = tokens->tokens.items;
    for (; token->complaint == NULL; token++) {
        stepper_begin_turn(&stepper, step.stack);
        do {
            step = stepper_step(&stepper, step.stack, token->symbol);
            build_step(parse, &stepper, step, *token);
        } while (!step_ends_turn(step, token->symbol));
        if (step.kind != STEP_SHIFT)
            break;
    }
    if (step.kind == STEP_ACCEPT)
        return true;
    if (step.kind == STEP_ENDLESS)
        report_at(parse, token->start,
                  "the grammar's conflicts make the parser go round in circles");
    else if (tokens->encoding_complaint != NULL)
        report_at(parse, 0, tokens->encoding_complaint);
    else if (print_text_errors(parse->arena, parse->automaton, tokens, parse->request) == 0)
        report_at(parse, token->start, "syntax error");
    diag_fail(parse->diag);
    return false;
}

void parse_text(Arena *arena, const Automaton *automaton, const Scanner *scanner,
                const ParseRequest *request, Diagnostics *diag)
{
    const Grammar *grammar = automaton->grammar;
    const char *text = text_string(&request->text);
    const int length = (int)request->text.length;
    const TreePlan *plan = plan_tree(arena, grammar, diag);
    if (diag_failed(diag))
        return;
    const TextTokens tokens = text_tokens(arena, scanner, text, length);
    const TextParse parse = {.arena = arena,
                             .automaton = automaton,
                             .request = request,
                             .diag = diag,
                             .builder = tree_builder_create(arena, plan, text, length),
                             .has_reduced = NEW_ARRAY(arena, bool, grammar->rule_count)};
    for (int i = 0; i < tokens.skipped_actions.count; i++)
        warn_of_action(&parse, tokens.skipped_actions.items[i].pattern->action, "tokens",
                       tokens.skipped_actions.items[i].start);
    if (parse_tokens(&parse, &tokens) &&
        !tree_builder_print(parse.builder, request->format, request->output))
        diag_error(diag, (Span){0}, "out of memory");
    if (fflush(request->output) != 0 || ferror(request->output))
        diag_error(diag, (Span){0}, "cannot write the output: %s", strerror(errno));
    tree_builder_free(parse.builder);
}
