#include "lr/notation.h"

#include "base/utf8.h"

/* Symbols shown on each side of a dot. Without a bound, the items of one rule would take space
 * quadratic in its length. */
enum { NOTATION_REACH = 60 };

int notation_width(const char *string)
{
    int width = 0;
    while (*string != '\0') {
        const Character character = utf8_decode(string);
        width += character_width(character.code);
        string += character.length;
    }
    return width;
}

int notation_widen(int width, const char *string)
{
    const int own = notation_width(string);
    return own > width ? own : width;
}

void notation_padded(Text *out, const char *string, int width)
{
    static const char spaces[] = "                                ";
    const int most = (int)sizeof spaces - 1;
    text_add(out, string);
    for (int missing = width - notation_width(string); missing > 0; missing -= most)
        text_append(out, spaces, (size_t)(missing < most ? missing : most));
}

void notation_right_side(Text *out, const Grammar *grammar, RuleId rule, int dot)
{
    const Rule *shown = &grammar->rules[rule];
    const bool cut_end = dot != NO_DOT && shown->length - dot > NOTATION_REACH;
    const int begin = dot > NOTATION_REACH ? dot - NOTATION_REACH : 0;
    const int end = cut_end ? dot + NOTATION_REACH : shown->length;
    if (shown->length == 0)
        text_add(out, " ε");
    if (begin > 0)
        text_add(out, " ...");
    for (int i = begin; i < end; i++) {
        text_add(out, i == dot ? " • " : " ");
        text_add(out, grammar->symbols[shown->rhs[i]].name);
    }
    if (cut_end)
        text_add(out, " ...");
    if (dot == shown->length)
        text_add(out, " •");
}

void notation_rule(Text *out, const Grammar *grammar, RuleId rule, int dot)
{
    text_printf(out, "%s:", grammar->symbols[grammar->rules[rule].lhs].name);
    notation_right_side(out, grammar, rule, dot);
}

void notation_numbered_rule(Text *out, const Grammar *grammar, RuleId rule, int dot,
                            SymbolId previous)
{
    text_printf(out, "%3d ", rule);
    if (grammar->rules[rule].lhs != previous) {
        notation_rule(out, grammar, rule, dot);
        return;
    }
    notation_padded(out, "", notation_width(grammar->symbols[previous].name));
    text_char(out, '|');
    notation_right_side(out, grammar, rule, dot);
}

void notation_tokens(Text *out, const Grammar *grammar, const BitWord *set, const char *separator)
{
    const char *before = "";
    FOR_EACH_BIT(token, set, grammar->token_words)
    {
        text_add(out, before);
        text_add(out, grammar->symbols[token].name);
        before = separator;
    }
}
