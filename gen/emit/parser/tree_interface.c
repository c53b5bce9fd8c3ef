/* The header's part of a tree. runtime/tree/interface.h is plain C with yy names, because pici
 * compiles it too; here its names get the prefix. */
#include "base/embedded.h"
#include "base/interner.h"
#include "base/template.h"
#include "emit/c_text.h"
#include "emit/includes.h"
#include "emit/lists.h"
#include "emit/marks.h"
#include "emit/parser/tree.h"

#include <string.h>

static const char *spelled_sign(char sign)
{
    static const char signs[] = "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~\n\t ";
    static const char *const words[] = {
        "BANG",   "DQUOTE", "HASH",   "DOLLAR", "PERCENT", "AMP",    "QUOTE",  "LPAREN", "RPAREN",
        "STAR",   "PLUS",   "COMMA",  "MINUS",  "DOT",     "SLASH",  "COLON",  "SEMI",   "LT",
        "EQ",     "GT",     "QMARK",  "AT",     "LBRACK",  "BSLASH", "RBRACK", "CARET",  "BQUOTE",
        "LBRACE", "PIPE",   "RBRACE", "TILDE",  "NEWLINE", "TAB",    "SPACE"};
    const char *at = strchr(signs, sign);
    return at != NULL ? words[at - signs] : NULL;
}

/* "<=" is _LT_EQ, and "else if" is _else_SPACE_if. */
static const char *spelled_literal(Arena *arena, const char *literal)
{
    Text name = {.arena = arena};
    for (const char *at = literal; *at != '\0'; at++) {
        const bool is_word = c_is_word_char(*at) && (unsigned char)*at < 0x80 && *at != '$';
        if (!is_word && spelled_sign(*at) != NULL)
            text_printf(&name, "_%s", spelled_sign(*at));
        else if (!is_word)
            text_printf(&name, "_%02X", (unsigned char)*at);
        else
            text_printf(&name, at == literal || !c_is_word_char(at[-1]) ? "_%c" : "%c", *at);
    }
    return text_string(&name);
}

/* Of two names that C spells alike, the later one gets its number too. */
static void add_enumerator(Text *out, Interner *taken, const char *name, int number)
{
    while (interner_find(taken, name, strlen(name)) >= 0)
        name = arena_printf(out->arena, "%s_%d", name, number);
    intern(taken, name, strlen(name));
    text_printf(out, "    %s = %d,\n", name, number);
}

static const char *kind_enumerators(const Emitter *emitter, const char *upper)
{
    Arena *arena = emitter->arena;
    const Grammar *grammar = emitter->grammar;
    const NodeFacts facts = describe_nodes(arena, grammar);
    Interner taken = {.arena = arena};
    Text out = {.arena = arena};
    add_enumerator(&out, &taken, arena_printf(arena, "%sNO_KIND", upper), SYMBOL_END);
    add_enumerator(&out, &taken, arena_printf(arena, "%sKIND_error", upper), SYMBOL_ERROR);
    add_enumerator(&out, &taken, arena_printf(arena, "%sKIND_YYUNDEF", upper), SYMBOL_UNDEFINED);
    for (SymbolId id = SYMBOL_UNDEFINED + 1; id < grammar->symbol_count; id++) {
        if (emitter->features.tree->hidden[id] && !is_token(grammar, id) && id != grammar->start)
            continue;
        const char *name =
            facts.named[id]
                ? arena_printf(arena, "%sKIND_%s", upper, facts.names[id])
                : arena_printf(arena, "%sTEXT%s", upper, spelled_literal(arena, facts.names[id]));
        add_enumerator(&out, &taken, c_identifier(arena, name), id);
    }
    return text_string(&out);
}

static const char *field_enumerators(const Emitter *emitter, const char *upper)
{
    Arena *arena = emitter->arena;
    const StringVector *names = &emitter->features.tree->field_names;
    Interner taken = {.arena = arena};
    Text out = {.arena = arena};
    add_enumerator(&out, &taken, arena_printf(arena, "%sNO_FIELD", upper), 0);
    for (FieldId id = 1; id < names->count; id++) {
        const char *name = arena_printf(arena, "%sFIELD_%s", upper, names->items[id]);
        add_enumerator(&out, &taken, c_identifier(arena, name), id);
    }
    return text_string(&out);
}

/* The length of the public name that starts here, or 0. */
static size_t public_tree_name(const char *text, const char *at)
{
    if ((at > text && c_is_word_char(at[-1])) ||
        !(starts_with(at, "yytree") || starts_with(at, "yynode") || starts_with(at, "yywalk") ||
          starts_with(at, "YYTREE_")))
        return 0;
    size_t length = 0;
    while (c_is_word_char(at[length]))
        length++;
    return length;
}

static const char *prefixed(const Emitter *emitter, const char *name, size_t length)
{
    const char *prefix = emitter->settings->name_prefix;
    return arena_printf(emitter->arena, "%s%.*s",
                        *name == 'y' ? prefix : c_upper_case(emitter->arena, prefix),
                        (int)length - 2, name + 2);
}

static void add_with_prefix(Text *out, const Emitter *emitter, const char *text)
{
    for (const char *at = text; *at != '\0';) {
        const size_t length = public_tree_name(text, at);
        if (length > 0)
            text_add(out, prefixed(emitter, at, length));
        else
            text_char(out, *at);
        at += length > 0 ? length : 1;
    }
}

void emit_tree_location_type(Text *out, const Emitter *emitter)
{
    const char *headers = "#include <stddef.h>\n#include <stdint.h>\n#include <stdio.h>\n";
    const char *lines = "    int first_line, first_column, last_line, last_column;\n";
    template_fill(
        out, "templates/tree/location_type.h.in",
        (const Hole[]){{"library", includes_guarded(out->arena, emitter->grammar, headers)},
                       {"prefix", emitter->settings->name_prefix},
                       {"upper", emitter->upper_prefix},
                       {"lines", emitter->settings->lines ? lines : ""},
                       {NULL, NULL}});
}

void emit_tree_declarations(Text *out, const Emitter *emitter)
{
    const Settings *settings = emitter->settings;
    const char *upper = c_upper_case(out->arena, settings->name_prefix);
    Text interface = {.arena = out->arena};
    add_with_prefix(&interface, emitter, embedded_text("runtime/tree/interface.h"));
    template_fill(
        out, "templates/tree/declarations.h.in",
        (const Hole[]){{"prefix", settings->name_prefix},
                       {"kinds", kind_enumerators(emitter, upper)},
                       {"fields", field_enumerators(emitter, upper)},
                       {"file", includes_name(out->arena, emitter->grammar, "FILE")},
                       {"interface", text_string(&interface)},
                       {"parameters", and_declarations(out->arena, &settings->parse_parameters)},
                       {NULL, NULL}});
}

void emit_tree_renames(Text *out, const Emitter *emitter)
{
    const char *text =
        arena_printf(out->arena, "%s yytree_parse yytree_read yytree_offset yytree_owner",
                     embedded_text("runtime/tree/interface.h"));
    Interner seen = {.arena = out->arena};
    for (const char *at = text; *at != '\0'; at++) {
        const size_t length = public_tree_name(text, at);
        const int known = seen.keys.count;
        if (length > 0 && intern(&seen, at, length) == known)
            text_printf(out, "#define %.*s %s\n", (int)length, at, prefixed(emitter, at, length));
    }
}
