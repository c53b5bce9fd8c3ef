/* runtime/recovery and runtime/diagnosis expect a generated parser around them. This file plays
 * that part: first what they ask of it, with the automaton in place of tables, and then its frame,
 * after templates/parser/recovery.c.in. */
#include "interpret/text_errors.h"

#include "diagnosis/facts.h"
#include "flow/stores.h"
#include "interpret/stepper.h"
#include "interpret/text_lexer.h"

#include <stdlib.h>

#define YYIN_PICI 1
#define YYRICH 1
#define YYREPAIRS 1
#define YYFALLBACKS 1
#define YYPEEKS 1
#define YYTELLS_LEXER 1
#define YYMESSAGES 1
#define YYNULL NULL
#define YYCAST(Type, value) ((Type)(value))
#define YYCONVERT(Type, value) ((Type)(value))
#define YYUNLIKELY(test) (test)
#define YYINLINE
#define YYCOLD
#define YYUNUSED MAYBE_UNUSED
#define YY_(text) text
#define YYIF_RICH(...) __VA_ARGS__
#define YYIF_TREE(...)
#define YYIF_LOCATIONS(...)
#define YYIF_TRACING(...)
#define YYAND_LOCATION(...)
#define YYAND_SCANNER(...)
#define YYPARAMETER_COPIES

/* A token's code is its symbol, and it has no value. */
typedef StateId yyslot;
typedef bool YYSTYPE;
enum { YYNO_TOKEN = -2, YYERROR_CODE = SYMBOL_ERROR, YYUNDEF_CODE = SYMBOL_UNDEFINED };
enum { YYEVENT_NEEDS_TOKEN, YYEVENT_REPORT, YYEVENT_ERROR_RULES, YYEVENT_MENDED, YYEVENT_ABORT };

typedef struct {
    size_t yystart, yylength;
} yyscanspan;

/* clang-format off */
#include "../runtime/diagnosis/types.h"
#include "../runtime/diagnosis/log_state.h"
#include "../runtime/recovery/mend_state.h"
/* clang-format on */

typedef struct yyparse_state {
    Arena *arena;
    const Automaton *automaton;
    const ParseRequest *request;
    Facts facts;
    TextLexer *lexer;
    TextToken last;
    int lookahead;
    YYSTYPE value;
    int error_count;
    IntVector states;
    IntVector stacks; /* The stepper's number for the stack up to each state. */
    yyslot *yyss, *yytop;
    int yyrecovering;
    yymender yymending;
    yylog yylogging;
} yyparse_state, yyrepair_host;

#define yychar (yyp->lookahead)
#define yylval (yyp->value)
#define yynerrs (yyp->error_count)
#define yyzero_value false
#define yygrammar_facts (yyp->facts.tables)
#define YYSTATE_OF(slot) (slot)
#define YYTRANSLATE(code) (code)
#define YYINPUT_TEXT text_string(&yyp->request->text)
#define YYINPUT_LENGTH yyp->request->text.length
#define YYTOKEN_START yyp->last.start
#define YYTOKEN_END yyp->last.end
#define YYREPORT_RICH(problem) \
    fprintf(yyp->request->errors, "%s\n", yyrich_format(yyp, problem, yyp->request->path))

#define yyhost_token_count(host) (host)->automaton->grammar->token_count
#define yyhost_final_state(host) (host)->automaton->final_state
#define yyhost_rule_length(host, rule) (host)->automaton->grammar->rules[rule].length
#define yyhost_insert_cost(host, token) (host)->automaton->grammar->symbols[token].insert_cost
#define yyhost_role(host, token) (host)->facts.tokens.roles[token]
#define yyhost_likely_token(host, rank) (host)->facts.tokens.likely_tokens[rank]
#define yyhost_symbol(host, state) (host)->automaton->states[state].symbol
#define yyhost_falls_back(host, state, token) acts_as_fallback((host)->automaton, state, token)
#define yyhost_code(host, token) (token)
#define yyallocate(host, bytes) ((void)(host), malloc(bytes))
#define yyrelease(host, block) ((void)(host), free(block))
#define yyconstruct_items(items, count) ((void)0)
#define yydestroy_items(items, count) ((void)0)
#define yyinsert_value(host, token, value) ((void)0)
#define yydiscard_symbol(host, why, token, value) ((void)(host), (void)(why), (void)(token))
#define yypop_symbol(host, why) ((host)->yytop--)
#define yytell_lexer(host, token, is_inserted) text_lexer_recount((host)->lexer, token, is_inserted)
#define yyis_sync(token) is_sync_token(yyp->automaton->grammar, token)
#define yyerror_target(slot) (yyhost_action(yyp, *(slot), SYMBOL_ERROR) > 0)

static int yyhost_action(const yyrepair_host *host, StateId state, SymbolId token)
{
    const Action action = automaton_action(host->automaton, state, token);
    if (action.kind == ACTION_ERROR)
        return 0;
    return action.kind == ACTION_SHIFT ? action.target : -action.target;
}

static StateId yyhost_goto(const yyrepair_host *host, StateId state, RuleId rule)
{
    return automaton_goto(host->automaton, state, host->automaton->grammar->rules[rule].lhs);
}

static RuleId yyhost_only_rule(const yyrepair_host *host, StateId id)
{
    const State *state = &host->automaton->states[id];
    return state->action_count == 0 && state->default_rule > 0 ? state->default_rule : 0;
}

/* Without %sync, every token serves. */
static bool is_sync_token(const Grammar *grammar, SymbolId token)
{
    for (SymbolId id = 0; id < grammar->token_count && !grammar->symbols[token].is_sync; id++) {
        if (grammar->symbols[id].is_sync)
            return false;
    }
    return true;
}

static bool yyhost_repairs(const yyrepair_host *host)
{
    return host->automaton->grammar->settings.recovery == RECOVERY_REPAIR;
}

static bool resumes_after_errors(const Automaton *automaton)
{
    return automaton->grammar->settings.recovery != RECOVERY_ERROR_RULES ||
           automaton_shifts_error(automaton);
}

#define YYMAY_PEEK(host) (!resumes_after_errors((host)->automaton))

struct yyrich;
static void yypeek(yyparse_state *yyp, struct yyrich *job);
static void yyhost_doubt(yyparse_state *yyp);

/* clang-format off */
#include "../runtime/recovery/edits.h"
#include "../runtime/diagnosis/text.h"
#include "../runtime/diagnosis/format.h"
#include "../runtime/diagnosis/places.h"
#include "../runtime/diagnosis/history.h"
#include "../runtime/diagnosis/spelling.h"
#include "../runtime/diagnosis/guesses.h"
#include "../runtime/diagnosis/suspects.h"
#include "../runtime/diagnosis/diagnosis.h"
#include "../runtime/diagnosis/plan.h"
#include "../runtime/diagnosis/wording.h"
#include "../runtime/diagnosis/log.h"
#include "../runtime/recovery/repair_search.h"
#include "../runtime/recovery/mend_tokens.h"
#include "../runtime/diagnosis/reports.h"
#include "../runtime/recovery/trial.h"
#include "../runtime/recovery/panic.h"
#include "../runtime/recovery/repair.h"
#include "../runtime/recovery/mend.h"
/* clang-format on */

static SymbolId read_text_token(yyparse_state *yyp, const yyslot *top)
{
    yyp->last = text_lexer_next(yyp->lexer);
    if (yyp->last.complaint != NULL)
        yyrich_complain(yyp, (yyscanspan){(size_t)yyp->last.start, 0}, yyp->last.complaint);
    return yylog_token(yyp, top, yyp->last.symbol);
}

static void yypeek(yyparse_state *yyp, yyrich *job)
{
    job->yyis_peeking = true;
    while (yydiagnosis_continue(&job->yystudy) == YYDIAGNOSIS_NEEDS_TOKEN) {
        read_text_token(yyp, NULL);
        yylog_drain(yyp, job);
    }
}

static void yyhost_doubt(yyparse_state *yyp)
{
    const int pending = yyrich_pending(yyp);
    if (text_lexer_doubt(yyp->lexer, pending == 1 && yychar > 0)) {
        yychar = yyp->automaton->grammar->lexicon.indentation.newline;
        yyrich_retract(yyp);
    }
}

/* The stack may move, and recovery may have popped it. */
static void enter_stack(yyparse_state *yyp, const Stepper *stepper, StackId stack)
{
    const StackCell cell = stepper->cells.items[stack];
    yyp->states.count = yyp->stacks.count = cell.depth - stepper->cells.items[START_STACK].depth;
    PUSH(yyp->arena, &yyp->states, cell.state);
    PUSH(yyp->arena, &yyp->stacks, stack);
    yyp->yyss = yyp->states.items;
    yyp->yytop = yyp->yyss + yyp->states.count - 1;
}

static StackId current_stack(const yyparse_state *yyp)
{
    return yyp->stacks.items[yyp->yytop - yyp->yyss];
}

/* Goes on to an error, or to the end. */
static StepKind run_steps(yyparse_state *yyp, Stepper *stepper)
{
    const bool has_lac = yyp->automaton->grammar->settings.lac;
    Step step = {STEP_SHIFT, NO_RULE, current_stack(yyp)};
    bool is_new_turn = true;
    for (bool is_checked = !has_lac; step.kind == STEP_SHIFT || step.kind == STEP_REDUCE;) {
        const bool reads = yyhost_only_rule(yyp, *yyp->yytop) == 0;
        if (reads && yychar == YYNO_TOKEN && !(YYQUEUED(yyp) && yymend_supply(yyp)))
            yychar = read_text_token(yyp, yyp->yytop);
        if (reads &&
            (yychar == YYERROR_CODE ||
             (!is_checked && stepper_feed(stepper, step.stack, yychar).kind == STEP_ERROR)))
            return STEP_ERROR;
        if (is_new_turn || (reads && !is_checked))
            stepper_begin_turn(stepper, step.stack);
        is_checked |= reads;
        is_new_turn = false;
        step = stepper_step(stepper, step.stack, reads ? yychar : SYMBOL_UNDEFINED);
        if (step.kind == STEP_SHIFT || step.kind == STEP_REDUCE)
            enter_stack(yyp, stepper, step.stack);
        if (step.kind == STEP_SHIFT && yychar != SYMBOL_END) {
            yychar = YYNO_TOKEN;
            yyp->yyrecovering -= yyp->yyrecovering > 0;
            is_checked = !has_lac;
            is_new_turn = true;
        }
    }
    return step.kind;
}

static void report_syntax_error(yyparse_state *yyp)
{
    const yydiagnostic *problem = yyrich_error(yyp);
    yynerrs++;
    if (problem != NULL)
        YYREPORT_RICH(problem);
    else
        fprintf(yyp->request->errors, "%s: error: out of memory\n", yyp->request->path);
}

/* Tells whether the parse goes on. */
static bool use_error_rules(yyparse_state *yyp, Stepper *stepper)
{
    enum { JUST_FAILED = 3 };
    if (yyp->yyrecovering == JUST_FAILED && yychar == SYMBOL_END)
        return false;
    if (yyp->yyrecovering == JUST_FAILED && yychar != YYERROR_CODE)
        yychar = YYNO_TOKEN;
    yychar = yychar == YYERROR_CODE ? YYUNDEF_CODE : yychar;
    yyp->yyrecovering = JUST_FAILED;
    while (!yyerror_target(yyp->yytop) && yyp->yytop != yyp->yyss)
        yyp->yytop--;
    if (!yyerror_target(yyp->yytop))
        return false;
    stepper_begin_turn(stepper, current_stack(yyp));
    enter_stack(yyp, stepper, stepper_step(stepper, current_stack(yyp), SYMBOL_ERROR).stack);
    yyrich_resume(yyp);
    return true;
}

/* Tells whether the parse goes on. */
static bool recover_from_error(yyparse_state *yyp, Stepper *stepper)
{
    if (yyp->automaton->grammar->settings.recovery == RECOVERY_ERROR_RULES) {
        if (resumes_after_errors(yyp->automaton))
            yyhost_doubt(yyp);
        if (yychar != YYERROR_CODE && yyp->yyrecovering == 0)
            report_syntax_error(yyp);
        return use_error_rules(yyp, stepper);
    }
    for (;;) {
        const int event = yymend(yyp);
        if (event == YYEVENT_NEEDS_TOKEN)
            yychar = read_text_token(yyp, yyp->yytop);
        else if (event == YYEVENT_REPORT)
            report_syntax_error(yyp);
        else
            return event == YYEVENT_ERROR_RULES ? use_error_rules(yyp, stepper)
                                                : event == YYEVENT_MENDED;
    }
}

int print_text_errors(Arena *arena, const Automaton *automaton, const TextTokens *tokens,
                      const ParseRequest *request)
{
    Stepper stepper = stepper_create(arena, automaton);
    yyparse_state *yyp = NEW(arena, yyparse_state);
    yyp->arena = arena;
    yyp->automaton = automaton;
    yyp->request = request;
    yyp->facts = diagnosis_facts(arena, automaton);
    yyp->lexer = text_lexer_create(arena, automaton->grammar, tokens);
    yychar = YYNO_TOKEN;
    enter_stack(yyp, &stepper, START_STACK);
    yylog_start(yyp);
    yymend_start(yyp);
    while (run_steps(yyp, &stepper) == STEP_ERROR && recover_from_error(yyp, &stepper)) {
    }
    yymend_finish(yyp);
    yylog_finish(yyp);
    return yynerrs;
}
