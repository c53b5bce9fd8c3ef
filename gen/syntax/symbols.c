/* The directives that declare symbols and their properties. */
#include "grammar/references.h"
#include "syntax/directives.h"

enum { HIGHEST_INSERT_COST = 1000 };

/* Takes a <tag> if one comes, and tells whether a symbol follows. */
static bool next_in_list(Reader *reader, const char **tag)
{
    if (reader_sees(reader, LEX_TAG))
        *tag = reader_take_tag(reader);
    return reader_sees_symbol(reader);
}

/* A list cannot be empty, nor end with a tag. */
static bool check_list_end(Reader *reader, Span last_entry)
{
    return (last_entry.source != NULL && last_entry.end == reader->last.end) ||
           reader_complain(reader, "a symbol");
}

static DraftSymbol *take_tagged_symbol(Reader *reader, const char *tag)
{
    DraftSymbol *symbol = reader_take_symbol(reader);
    if (tag != NULL)
        draft_set_tag(reader->draft, symbol, tag, reader->last);
    symbol->is_typed_by_directive |= tag != NULL;
    return symbol;
}

static void read_token_number(Reader *reader, DraftSymbol *symbol)
{
    if (!reader_sees(reader, LEX_NUMBER))
        return;
    const Lexeme number = reader_take(reader);
    if (principal(symbol)->role == ROLE_TOKEN)
        draft_set_code(reader->draft, symbol, number.number, number.span);
    else
        diag_error(reader->draft->diag, number.span, "a nonterminal cannot have a number");
}

static void read_token_alias(Reader *reader, DraftSymbol *symbol)
{
    if (!reader_sees(reader, LEX_STRING) && !reader_sees(reader, LEX_TRANSLATED_STRING))
        return;
    DraftSymbol *alias = reader_take_symbol(reader);
    if (symbol->role == ROLE_TOKEN)
        draft_set_alias(reader->draft, symbol, alias, reader->last);
    else
        diag_error(reader->draft->diag, reader->last, "a nonterminal cannot have an alias");
}

bool read_symbol_declaration(Reader *reader, int role)
{
    const char *tag = NULL;
    Span last_entry = {0};
    while (next_in_list(reader, &tag)) {
        if (reader_sees(reader, LEX_STRING))
            return reader_complain(reader, "a name before the alias");
        DraftSymbol *symbol = take_tagged_symbol(reader, tag);
        draft_declare(reader->draft, symbol, (SymbolRole)role, reader->last);
        read_token_number(reader, symbol);
        read_token_alias(reader, symbol);
        last_entry = reader->last;
    }
    return check_list_end(reader, last_entry);
}

bool read_type_declaration(Reader *reader, int variant)
{
    (void)variant;
    const char *tag = NULL;
    Span last_entry = {0};
    while (next_in_list(reader, &tag)) {
        if (take_tagged_symbol(reader, tag)->role == ROLE_TOKEN)
            diag_warning(reader->draft->diag, WARN_YACC, reader->last,
                         "POSIX yacc keeps %%type for nonterminals");
        last_entry = reader->last;
    }
    return check_list_end(reader, last_entry);
}

bool read_precedence_declaration(Reader *reader, int associativity)
{
    const int level = ++reader->draft->precedence_level;
    const char *tag = NULL;
    Span last_entry = {0};
    while (next_in_list(reader, &tag)) {
        DraftSymbol *symbol = take_tagged_symbol(reader, tag);
        draft_set_precedence(reader->draft, symbol, level, (Associativity)associativity,
                             reader->last);
        if (symbol->spelling != SPELT_STRING)
            read_token_number(reader, symbol);
        last_entry = reader->last;
    }
    return check_list_end(reader, last_entry);
}

bool read_hook_declaration(Reader *reader, int hook)
{
    Draft *draft = reader->draft;
    Lexeme braces;
    if (!reader_expect(reader, LEX_CODE, "code in braces", &braces))
        return false;
    const Code *code = resolve_symbol_code(draft, braces.code, hook_directive((Hook)hook));
    do {
        if (reader_sees(reader, LEX_TAG)) {
            const Name tag = reader_take_name(reader);
            draft_set_tag_hook(draft, tag.text, (Hook)hook, code, tag.span);
        } else if (reader_sees_symbol(reader)) {
            DraftSymbol *symbol = reader_take_symbol(reader);
            draft_set_hook(draft, symbol, (Hook)hook, code, reader->last);
        } else {
            return reader_complain(reader, "a symbol or a <tag>");
        }
    } while (reader_sees(reader, LEX_TAG) || reader_sees_symbol(reader));
    return true;
}

bool read_tree_use(Reader *reader, int use)
{
    Draft *draft = reader->draft;
    if (!reader_sees_symbol(reader))
        return reader_complain(reader, "a symbol");
    while (reader_sees_symbol(reader)) {
        DraftSymbol *symbol = principal(reader_take_symbol(reader));
        const TreeUse earlier = symbol->symbol.tree_use;
        if (symbol->is_builtin)
            diag_error(draft->diag, reader->last, "%s cannot be hidden or kept",
                       draft_quote(draft, symbol));
        else if (earlier != TREE_BY_DEFAULT && earlier != (TreeUse)use)
            diag_error(draft->diag, reader->last, "%s is in both %%hide and %%keep",
                       draft_quote(draft, symbol));
        symbol->symbol.tree_use = (TreeUse)use;
        if (symbol->first_use.source == NULL)
            symbol->first_use = reader->last;
    }
    return true;
}

bool read_fallback(Reader *reader, int variant)
{
    (void)variant;
    Draft *draft = reader->draft;
    if (!reader_sees_symbol(reader))
        return reader_complain(reader, "the token to fall back to");
    DraftSymbol *name = reader_take_symbol(reader);
    draft_set_role(draft, name, ROLE_TOKEN, reader->last);
    if (!reader_sees_symbol(reader))
        return reader_complain(reader, "a keyword");
    while (reader_sees_symbol(reader)) {
        DraftSymbol *keyword = reader_take_symbol(reader);
        draft_set_role(draft, keyword, ROLE_TOKEN, reader->last);
        PUSH(draft->arena, &draft->fallbacks, (DraftFallback){keyword, name, reader->last});
    }
    return true;
}

bool read_start_declaration(Reader *reader, int variant)
{
    (void)variant;
    Draft *draft = reader->draft;
    if (!reader_sees_symbol(reader))
        return reader_complain(reader, "the start symbol");
    while (reader_sees_symbol(reader)) {
        DraftSymbol *symbol = reader_take_symbol(reader);
        if (draft->start == NULL) {
            draft->start = symbol;
            draft->start_span = reader->last;
        } else if (draft->start != symbol) {
            diag_error(draft->diag, reader->last, "pici does not support multiple start symbols");
            diag_note(draft->diag, draft->start_span, "the first is here");
            draft->has_gaps = true;
        } else {
            diag_warning(draft->diag, WARN_OTHER, reader->last, "%s is already the start symbol",
                         draft_quote(draft, symbol));
        }
        if (symbol->first_use.source == NULL)
            symbol->first_use = reader->last;
    }
    return true;
}

static const Code *resolve_trait_code(Draft *draft, const RawCode *raw, int trait)
{
    if (trait == TRAIT_INSERT_VALUE)
        return resolve_symbol_code(draft, raw, "%insert-value");
    const char *directive = trait == TRAIT_ON_INSERT ? "%on-insert" : "%on-delete";
    if (raw->references.count == 0)
        return resolve_symbol_code(draft, raw, directive);
    diag_error(draft->diag, raw->references.items[0].span,
               "the code of %s has no value or location", directive);
    return NULL;
}

bool read_recovery_trait(Reader *reader, int trait)
{
    Draft *draft = reader->draft;
    Lexeme argument = {0};
    if (trait == TRAIT_INSERT_COST && !reader_expect(reader, LEX_NUMBER, "a cost", &argument))
        return false;
    if (trait == TRAIT_INSERT_COST &&
        (argument.number < 1 || argument.number > HIGHEST_INSERT_COST))
        diag_error(draft->diag, argument.span, "a cost lies between 1 and %d", HIGHEST_INSERT_COST);
    if (trait >= TRAIT_INSERT_VALUE &&
        !reader_expect(reader, LEX_CODE, "code in braces", &argument))
        return false;
    const Code *code =
        argument.code == NULL ? NULL : resolve_trait_code(draft, argument.code, trait);
    if (!reader_sees_symbol(reader))
        return reader_complain(reader, "a token");
    while (reader_sees_symbol(reader)) {
        DraftSymbol *token = principal(reader_take_symbol(reader));
        PUSH(draft->arena, &draft->token_mentions,
             (Occurrence){.symbol = token, .span = reader->last});
        if (trait == TRAIT_SYNC)
            token->symbol.is_sync = true;
        else if (trait == TRAIT_INSERT_COST)
            token->symbol.insert_cost = argument.number;
        else if (trait == TRAIT_INSERT_VALUE)
            token->symbol.insert_value = code;
        else if (trait == TRAIT_ON_INSERT)
            token->symbol.on_insert = code;
        else
            token->symbol.on_delete = code;
    }
    return true;
}
