#include "scanner/action_advice.h"

#include "base/interner.h"
#include "base/text.h"
#include "grammar/token_names.h"
#include "scanner/mentions.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Diagnostics *diag;
    Interner named;      /* In any code that could choose a token for an action to return. */
    Interner returned;   /* Those that very likely are returned. */
    VECTOR(Span) places; /* For each of `returned`. */
} ActionSurvey;

static bool mentions_name(const MentionList *mentions, int from, int end_offset, const char *name)
{
    for (int i = from; i < mentions->count && mentions->items[i].span.begin < end_offset; i++) {
        if (strcmp(mentions->items[i].name, name) == 0)
            return true;
    }
    return false;
}

/* Whether a format has a plain %s, and no %s with a precision. */
static bool prints_whole_string(Arena *arena, const Mention *call)
{
    const char *text = span_string(arena, (Span){call->span.source, call->span.end, call->end});
    bool is_whole = false;
    for (const char *at = strchr(text, '%'); at != NULL; at = strchr(at + 1, '%')) {
        const size_t width = strspn(at + 1, "-0123456789*.");
        if (at[width + 1] == 's' && memchr(at + 1, '.', width) != NULL)
            return false;
        is_whole |= at[width + 1] == 's';
    }
    return is_whole;
}

/* A function of the user's own is suspect only in an action that has no thought of yyleng. */
static bool expects_nul(Arena *arena, const MentionList *mentions, const Mention *text,
                        bool knows_length)
{
    static const char unbounded[] =
        " atof atoi atol atoll fopen fputs getenv puts sscanf strcasecmp strcat strchr strcmp"
        " strcoll strcpy strcspn strdup strlen strpbrk strrchr strspn strstr strtod strtof strtol"
        " strtold strtoll strtoul strtoull stod stof stoi stol stoll stoul stoull yyerror ";
    static const char harmless[] = " if while for switch return sizeof assert fwrite write memchr"
                                   " memcmp memcpy memmove strncasecmp strncat strncmp strncpy"
                                   " strndup YYAPPEND YYAPPEND_BYTE YYINCLUDE_TEXT YYLESS ";
    const Mention *call = &mentions->items[text->call];
    if (strstr(call->name, "printf") != NULL)
        return prints_whole_string(arena, call);
    if (is_among(unbounded, call->name))
        return true;
    if (is_among(" string string_view assign append ", call->name))
        return text->after == ')' && text->before == '(';
    return !knows_length && text->after != '+' && !is_among(harmless, call->name);
}

static void warn_of_missing_nul(const ActionSurvey *survey, const Code *action,
                                const MentionList *mentions)
{
    const bool knows_length = mentions_name(mentions, 0, action->span.end, "yyleng");
    for (int i = 0; i < mentions->count; i++) {
        const Mention *text = &mentions->items[i];
        if (strcmp(text->name, "yytext") != 0 || text->call < 0 ||
            strchr("(,)", text->before) == NULL || strchr("),+", text->after) == NULL ||
            !expects_nul(survey->arena, mentions, text, knows_length))
            continue;
        diag_warning(survey->diag, WARN_OTHER, text->span,
                     "yytext does not end in a NUL, so %s may read past the match",
                     mentions->items[text->call].name);
        diag_note(survey->diag, (Span){0},
                  "use yyleng with it, or YYCSTRING, which is a copy that ends in a NUL");
        return;
    }
}

static void note_mentions(ActionSurvey *survey, const MentionList *mentions, bool may_return_any)
{
    for (int i = 0; i < mentions->count; i++) {
        const Mention *mention = &mentions->items[i];
        const size_t length = strlen(mention->name);
        intern(&survey->named, mention->name, length);
        if ((may_return_any || mention->is_returned) &&
            intern(&survey->returned, mention->name, length) == survey->places.count)
            PUSH(survey->arena, &survey->places, mention->span);
    }
}

/* Any header may define NULL anew, so that is the one name which cannot be kept for a token. */
static void refuse_returned_null(const ActionSurvey *survey, const MentionList *mentions)
{
    for (int i = 0; i < mentions->count; i++) {
        const Mention *null = &mentions->items[i];
        if (null->is_returned && null->call < 0 && null->before != '=' &&
            strcmp(null->name, "NULL") == 0 && has_token_named(survey->grammar, "NULL")) {
            diag_error(survey->diag, null->span, "in C code NULL is the pointer, not the token");
            diag_note(survey->diag, (Span){0}, "rename the token, or set api.token.prefix");
        }
    }
}

static void add_list_mentions(Arena *arena, MentionList *mentions, const CodeList *list)
{
    for (int i = 0; i < list->count; i++)
        mentions_add(arena, mentions, list->items[i]);
}

static void warn_of_compared_eof(const ActionSurvey *survey, const MentionList *mentions)
{
    for (int i = 0; i < mentions->count; i++) {
        const Mention *eof = &mentions->items[i];
        if (eof->before == '=' && strcmp(eof->name, "EOF") == 0) {
            if (has_token_named(survey->grammar, "EOF"))
                diag_warning(survey->diag, WARN_OTHER, eof->span,
                             "EOF is the grammar's token here, not the macro of <stdio.h>");
            return;
        }
    }
}

static void survey_code(ActionSurvey *survey)
{
    const Grammar *grammar = survey->grammar;
    bool any_returns = false;
    for (int i = 0; i < grammar->lexicon.patterns.count; i++) {
        const Code *action = grammar->lexicon.patterns.items[i].action;
        if (action == NULL)
            continue;
        MentionList mentions = {0};
        mentions_add(survey->arena, &mentions, action);
        const bool returns = mentions_name(&mentions, 0, action->span.end, "return");
        any_returns |= returns;
        note_mentions(survey, &mentions, returns);
        warn_of_missing_nul(survey, action, &mentions);
        refuse_returned_null(survey, &mentions);
    }
    MentionList helpers = {0};
    add_list_mentions(survey->arena, &helpers, &grammar->code.late_prologue);
    add_list_mentions(survey->arena, &helpers, &grammar->code.plain);
    mentions_add(survey->arena, &helpers, grammar->code.epilogue);
    if (any_returns)
        note_mentions(survey, &helpers, false);
    warn_of_compared_eof(survey, &helpers);
}

static int find_token_name(const ActionSurvey *survey, const Interner *names, const Symbol *token)
{
    const char *name = arena_printf(survey->arena, "%s%s", survey->grammar->settings.token_prefix,
                                    token->identifier != NULL ? token->identifier : token->name);
    return interner_find(names, name, strlen(name));
}

static void warn_of_unscanned_tokens(const ActionSurvey *survey, const Scanner *scanner)
{
    const Grammar *grammar = survey->grammar;
    bool *is_settled = NEW_ARRAY(survey->arena, bool, grammar->token_count);
    for (ScanRuleId rule = 0; rule < scanner->rule_count; rule++) {
        if (scanner->rules[rule].token != NO_SYMBOL)
            is_settled[scanner->rules[rule].token] = true;
    }
    for (ItemId item = 0; item < grammar->item_count; item++) {
        const SymbolId token = grammar->items[item].next;
        if (token <= SYMBOL_UNDEFINED || !is_token(grammar, token) || is_settled[token])
            continue;
        is_settled[token] = true;
        const Symbol *symbol = &grammar->symbols[token];
        if (symbol->literal_use != LITERAL_UNMATCHED &&
            find_token_name(survey, &survey->named, symbol) < 0) {
            diag_warning(survey->diag, WARN_OTHER, symbol->span,
                         "the scanner never returns %s: it has no pattern and no alias",
                         symbol->name);
        }
    }
}

/* An alias is plainly text if it has no letter, or if rules write "let" for LET. */
static bool is_plainly_text(const Symbol *token)
{
    bool has_letter = false;
    bool is_its_name = strlen(token->identifier) == (size_t)token->text_length;
    for (int i = 0; i < token->text_length; i++) {
        const int byte = (unsigned char)token->text[i];
        has_letter |= isalpha(byte) || byte > INT8_MAX;
        is_its_name = is_its_name && tolower(byte) == tolower((unsigned char)token->identifier[i]);
    }
    return !has_letter || (is_its_name && token->alias_is_in_rules);
}

static void warn_of_names_as_keywords(const ActionSurvey *survey, const Scanner *scanner)
{
    if (survey->places.count == 0)
        return;
    for (ScanRuleId id = 0; id < scanner->rule_count && scanner->rules[id].pattern == NULL; id++) {
        const Symbol *token = &survey->grammar->symbols[scanner->rules[id].token];
        const int mention = find_token_name(survey, &survey->returned, token);
        if (mention < 0 || token->identifier == NULL || token->literal_use != LITERAL_BY_DEFAULT ||
            is_plainly_text(token))
            continue;
        diag_warning(survey->diag, WARN_OTHER, token->span,
                     "an action returns %s, yet its alias %s is a keyword too", token->identifier,
                     token->name);
        diag_note(survey->diag, survey->places.items[mention],
                  "write '%%no-literal %s' if the alias is only a name, else '%%literal %s'",
                  token->identifier, token->identifier);
    }
}

void scanner_advise_on_actions(Arena *scratch, const Scanner *scanner, Diagnostics *diag)
{
    ActionSurvey survey = {.arena = scratch,
                           .grammar = scanner->grammar,
                           .diag = diag,
                           .named = {.arena = scratch},
                           .returned = {.arena = scratch}};
    survey_code(&survey);
    warn_of_unscanned_tokens(&survey, scanner);
    warn_of_names_as_keywords(&survey, scanner);
}
