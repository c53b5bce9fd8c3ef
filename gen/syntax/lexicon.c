/* The directives of the built-in scanner. The scanner builder reads the patterns themselves. */
#include "grammar/indentation.h"
#include "grammar/references.h"
#include "syntax/directives.h"

static bool is_mode_separator(char c)
{
    return c == ',' || c == ' ' || c == '\t';
}

static void read_pattern_modes(Reader *reader, Pattern *pattern)
{
    Arena *arena = reader->draft->arena;
    const Span list = reader_take(reader).inside;
    for (int at = list.begin; at < list.end; at++) {
        Span name = {list.source, at, at};
        while (at < list.end && !is_mode_separator(list.source->text[at]))
            name.end = ++at;
        if (name.end > name.begin)
            PUSH(arena, &pattern->modes, (Name){span_string(arena, name), name});
    }
    if (pattern->modes.count == 0)
        diag_error(reader->draft->diag, reader->last, "expected modes or '*' between '<' and '>'");
}

static bool read_pattern_regex(Reader *reader, Pattern *pattern)
{
    Lexeme regex;
    if (!reader_expect(reader, LEX_REGEX, "a pattern between slashes", &regex))
        return false;
    pattern->regex = regex.inside;
    for (int at = regex.inside.end + 1; at < regex.span.end; at++) {
        pattern->caseless |= regex.span.source->text[at] == 'i';
        pattern->unicode |= regex.span.source->text[at] == 'u';
    }
    return true;
}

bool read_pattern_declaration(Reader *reader, int has_token)
{
    Draft *draft = reader->draft;
    Pattern pattern = {.token = NO_SYMBOL};
    DraftSymbol *token = NULL;
    if (reader_sees(reader, LEX_TAG))
        read_pattern_modes(reader, &pattern);
    if (has_token) {
        if (!reader_sees_symbol(reader))
            return reader_complain(reader, "a token");
        token = reader_take_symbol(reader);
        draft_set_role(draft, token, ROLE_TOKEN, reader->last);
    }
    if (!read_pattern_regex(reader, &pattern))
        return false;
    if (reader_sees(reader, LEX_CODE))
        pattern.action = resolve_symbol_code(draft, reader_take(reader).code, "a pattern's action");
    PUSH(draft->arena, &draft->grammar->lexicon.patterns, pattern);
    PUSH(draft->arena, &draft->pattern_tokens, token);
    return true;
}

bool read_fragment_declaration(Reader *reader, int variant)
{
    (void)variant;
    if (!reader_sees(reader, LEX_IDENTIFIER))
        return reader_complain(reader, "a name");
    Pattern fragment = {.token = NO_SYMBOL, .name = reader_take_name(reader)};
    if (!read_pattern_regex(reader, &fragment))
        return false;
    PUSH(reader->draft->arena, &reader->draft->grammar->lexicon.fragments, fragment);
    return true;
}

bool read_mode_declaration(Reader *reader, int variant)
{
    (void)variant;
    if (!reader_sees(reader, LEX_IDENTIFIER))
        return reader_complain(reader, "a name");
    while (reader_sees(reader, LEX_IDENTIFIER) && !reader_sees_rule(reader)) {
        const Name mode = reader_take_name(reader);
        PUSH(reader->draft->arena, &reader->draft->grammar->lexicon.modes, mode);
    }
    return true;
}

bool read_indentation(Reader *reader, int variant)
{
    static const char *const own[] = {"the token for an indent", "the token for a dedent",
                                      "the token for the end of a line"};
    (void)variant;
    Draft *draft = reader->draft;
    OccurrenceList tokens = {0};
    while (reader_sees_symbol(reader)) {
        DraftSymbol *token = reader_take_symbol(reader);
        draft_set_role(draft, token, ROLE_TOKEN, reader->last);
        PUSH(draft->arena, &tokens, (Occurrence){.symbol = token, .span = reader->last});
    }
    if (tokens.count < LAYOUT_TOKEN_COUNT)
        return reader_complain(reader, own[tokens.count]);
    if ((tokens.count - LAYOUT_TOKEN_COUNT) % 2 != 0) {
        diag_error(draft->diag, reader->last,
                   "%s has no closing bracket: after its three tokens, %%indentation takes pairs",
                   draft_quote(draft, tokens.items[tokens.count - 1].symbol));
    } else if (has_indentation(draft->grammar)) {
        diag_error(draft->diag, reader->directive, "a grammar has only one %%indentation");
    } else {
        draft->grammar->lexicon.indentation.span = reader->directive;
        draft->indentation_tokens = tokens;
    }
    return true;
}

bool read_literal_use(Reader *reader, int use)
{
    Draft *draft = reader->draft;
    if (!reader_sees_symbol(reader))
        return reader_complain(reader, "a token");
    while (reader_sees_symbol(reader)) {
        DraftSymbol *token = principal(reader_take_symbol(reader));
        const LiteralUse earlier = token->symbol.literal_use;
        if (earlier != LITERAL_BY_DEFAULT && earlier != (LiteralUse)use)
            diag_error(draft->diag, reader->last, "%s is in both %%literal and %%no-literal",
                       draft_quote(draft, token));
        token->symbol.literal_use = (LiteralUse)use;
        PUSH(draft->arena, &draft->token_mentions,
             (Occurrence){.symbol = token, .span = reader->last});
    }
    return true;
}
