/* Three sweeps: the conditions, while the macros are learnt; the shorthands; and the blanks that
 * those leave. A condition is read as terms joined by || and &&; what is in parentheses stays. */
#include "emit/settle.h"

#include "base/interner.h"
#include "emit/c_text.h"
#include "emit/marks.h"

#include <stdlib.h>
#include <string.h>

typedef enum { NEVER, ALWAYS, UNDECIDED } Truth;

typedef struct {
    const char *text; /* NULL if it is not known. */
    bool takes_arguments;
} Meaning;

/* An #if whose #endif is still to come. */
typedef struct {
    bool is_written; /* It stays in the output. */
    bool is_decided; /* One of its branches so far always holds. */
    bool skips;      /* The present branch never does. */
} OpenIf;

typedef struct {
    Arena *arena;
    Interner names;
    VECTOR(Meaning) meanings;
    VECTOR(OpenIf) open;
} Settler;

/* Stands where a shorthand came to nothing, until its line is tidied. */
static const char vanished = '\006';

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (c_is_word_char(text[length]))
        length++;
    return length;
}

static const char *past_blanks(const char *text)
{
    return text + strspn(text, " \\\n");
}

static const char *trimmed(Arena *arena, const char *text, const char *end)
{
    while (text < end && strchr(" \\\n", *text) != NULL)
        text++;
    while (end > text && strchr(" \\\n", end[-1]) != NULL)
        end--;
    return arena_string(arena, text, (size_t)(end - text));
}

static Meaning meaning_of(const Settler *settler, const char *word)
{
    const int number = interner_find(&settler->names, word, word_length(word));
    return number < 0 || number >= settler->meanings.count ? (Meaning){NULL, false}
                                                           : settler->meanings.items[number];
}

static bool read_operand(const Settler *settler, const char **at, long *value)
{
    const char *known = meaning_of(settler, *at).text;
    const char *digits = known != NULL ? known : *at;
    char *end = NULL;
    *value = strtol(digits, &end, 10);
    *at = past_blanks(*at + word_length(*at));
    return end > digits && (known == NULL || *end == '\0');
}

/* NAME, !NAME, or two operands with ==, != or > between them. */
static Truth truth_of_atom(const Settler *settler, const char *atom)
{
    const bool negated = *atom == '!';
    long left = 0;
    long right = 0;
    atom += negated;
    if (!read_operand(settler, &atom, &left))
        return UNDECIDED;
    if (*atom == '\0')
        return (left != 0) != negated ? ALWAYS : NEVER;
    const char sign = *atom;
    if (negated ||
        !(starts_with(atom, "== ") || starts_with(atom, "!= ") || starts_with(atom, "> ")))
        return UNDECIDED;
    atom = past_blanks(atom + 2);
    if (!read_operand(settler, &atom, &right) || *atom != '\0')
        return UNDECIDED;
    return (sign == '>' ? left > right : (left == right) == (sign == '=')) ? ALWAYS : NEVER;
}

static const char *find_outside_parentheses(const char *text, const char *sign)
{
    for (int depth = 0; *text != '\0' && (depth > 0 || !starts_with(text, sign)); text++)
        depth += (*text == '(') - (*text == ')');
    return text;
}

/* Appends what is left undecided of terms joined by || or, with `is_product`, by &&. */
static Truth simplify(const Settler *settler, Text *left_over, const char *text, bool is_product)
{
    const char *const sign = is_product ? "&&" : "||";
    const Truth decisive = is_product ? NEVER : ALWAYS;
    while (*text != '\0') {
        const char *end = find_outside_parentheses(text, sign);
        const char *term = trimmed(settler->arena, text, end);
        Text rest = {.arena = settler->arena};
        const Truth truth =
            is_product ? truth_of_atom(settler, term) : simplify(settler, &rest, term, true);
        if (truth == decisive)
            return decisive;
        if (truth == UNDECIDED && left_over->length > 0)
            text_printf(left_over, " %s ", sign);
        if (truth == UNDECIDED)
            text_add(left_over, is_product ? term : text_string(&rest));
        text = *end == '\0' ? end : end + strlen(sign);
    }
    if (left_over->length > 0)
        return UNDECIDED;
    return is_product ? ALWAYS : NEVER;
}

/* `condition` is NULL for #else. */
static void enter_branch(Settler *settler, Text *out, const char *condition)
{
    OpenIf *choice = &settler->open.items[settler->open.count - 1];
    Text rest = {.arena = settler->arena};
    Truth truth = choice->is_decided ? NEVER : ALWAYS;
    if (truth == ALWAYS && condition != NULL)
        truth = simplify(settler, &rest, condition, false);
    if (truth == UNDECIDED)
        text_printf(out, "#%s %s\n", choice->is_written ? "elif" : "if", text_string(&rest));
    else if (truth == ALWAYS && choice->is_written)
        text_add(out, "#else\n");
    choice->is_written |= truth == UNDECIDED;
    choice->is_decided |= truth == ALWAYS;
    choice->skips = truth == NEVER;
}

/* A name that is defined twice, or under an open condition, has no one meaning. */
static void learn_macro(Settler *settler, const char *name, const char *end, bool defines)
{
    const char *after = name + word_length(name);
    Meaning meaning = {NULL, starts_with(after, "(...)")};
    if (defines && (*after != '(' || meaning.takes_arguments))
        meaning.text =
            trimmed(settler->arena, after + (meaning.takes_arguments ? strlen("(...)") : 0), end);
    for (int i = 0; i < settler->open.count; i++)
        meaning.text = settler->open.items[i].is_written ? NULL : meaning.text;
    const int number = intern(&settler->names, name, word_length(name));
    if (number == settler->meanings.count)
        PUSH(settler->arena, &settler->meanings, meaning);
    else
        settler->meanings.items[number].text = NULL;
}

static void settle_statement(Settler *settler, Text *out, const char *line, const char *end)
{
    const int depth = settler->open.count;
    const bool skips = depth > 0 && settler->open.items[depth - 1].skips;
    if (starts_with(line, "#if ")) {
        PUSH(settler->arena, &settler->open, (OpenIf){.is_decided = skips});
        enter_branch(settler, out, trimmed(settler->arena, line + strlen("#if"), end));
    } else if (starts_with(line, "#if")) {
        PUSH(settler->arena, &settler->open, (OpenIf){!skips, skips, skips});
        text_append(out, line, skips ? 0 : (size_t)(end - line));
    } else if (depth > 0 && starts_with(line, "#elif ")) {
        enter_branch(settler, out, trimmed(settler->arena, line + strlen("#elif"), end));
    } else if (depth > 0 && starts_with(line, "#else")) {
        enter_branch(settler, out, NULL);
    } else if (depth > 0 && starts_with(line, "#endif")) {
        text_add(out, settler->open.items[--settler->open.count].is_written ? "#endif\n" : "");
    } else if (!skips) {
        if (starts_with(line, "#define YY") || starts_with(line, "#undef YY"))
            learn_macro(settler, strchr(line, 'Y'), end, line[1] == 'd');
        text_append(out, line, (size_t)(end - line));
    }
}

static void drop_blanks(Text *out)
{
    size_t length = out->length;
    while (length > 0 && strchr(" \\\n", out->bytes[length - 1]) != NULL)
        length--;
    text_truncate(out, length);
}

/* The end of the literal, mark or word at which no shorthand can start. */
static const char *past_plain_text(const char *at)
{
    if (starts_with(at, MARK_VERBATIM))
        return past_statement(at);
    if (starts_with(at, "#define ") || starts_with(at, "#ifdef ") || starts_with(at, "#ifndef ")) {
        at = strchr(at, ' ') + 1;
        return at + word_length(at);
    }
    if (starts_with(at, "/*") && strstr(at, "*/") != NULL)
        return strstr(at, "*/");
    if (*at != '"' && *at != '\'')
        return at + (word_length(at) > 0 ? word_length(at) : 1);
    const char quote = *at++;
    for (; *at != quote && *at != '\n' && *at != '\0'; at++)
        at += at[0] == '\\' && at[1] != '\0';
    return at + (*at == quote);
}

static void expand_shorthands(const Settler *settler, Text *out, const char *at)
{
    while (*at != '\0') {
        const Meaning meaning = *at == 'Y' ? meaning_of(settler, at) : (Meaning){NULL, false};
        const char *after = past_plain_text(at);
        const bool is_shorthand = starts_with(at, "YYIF_") || starts_with(at, "YYAND_");
        if (meaning.text == NULL || (meaning.takes_arguments && *after != '(') ||
            (!is_shorthand && (*meaning.text != '\0' || meaning.takes_arguments))) {
            text_append(out, at, (size_t)(after - at));
            at = after;
            continue;
        }
        if (starts_with(at, "YYAND_"))
            drop_blanks(out);
        const char *hole = strstr(meaning.text, "__VA_ARGS__");
        const char *close =
            meaning.takes_arguments ? find_outside_parentheses(after + 1, ")") : after;
        text_append(out, meaning.text, hole ? (size_t)(hole - meaning.text) : strlen(meaning.text));
        if (hole != NULL && meaning.takes_arguments)
            expand_shorthands(settler, out, trimmed(settler->arena, after + 1, close));
        if (*meaning.text == '\0')
            text_char(out, vanished);
        at = close + (meaning.takes_arguments && *close != '\0');
    }
}

static void tidy_line(Text *out, const char *line, const char *end)
{
    const size_t start = out->length;
    for (const char *c = line; c < end; c++)
        if (*c != vanished)
            text_char(out, *c);
        else if (c[1] == ' ' && (c == line || c[-1] == ' ' || c[-1] == '*'))
            c++;
        else if (c[1] == ';' && c > line && c[-1] == ' ')
            text_truncate(out, out->length - 1);
    size_t length = out->length;
    while (length > start && strchr(" \\\n", out->bytes[length - 1]) != NULL)
        length--;
    text_truncate(out, length);
    const bool is_joined = end - line >= 2 && end[-2] == '\\';
    if (length > start || memchr(line, vanished, (size_t)(end - line)) == NULL) {
        text_add(out, is_joined ? " \\\n" : "\n");
    } else if (!is_joined && start >= 2 && out->bytes[start - 2] == '\\') {
        drop_blanks(out);
        text_char(out, '\n');
    }
}

Text settle_conditions(Arena *arena, const char *text)
{
    Arena *scratch = arena_child(arena);
    Settler settler = {.arena = scratch, .names = {.arena = scratch}};
    Text settled = {.arena = scratch};
    for (const char *end = text; *text != '\0'; text = end) {
        end = past_statement(text);
        settle_statement(&settler, &settled, text, end);
    }
    Text expanded = {.arena = scratch};
    expand_shorthands(&settler, &expanded, text_string(&settled));
    Text out = {.arena = arena};
    for (const char *line = text_string(&expanded), *end; *line != '\0'; line = end) {
        const bool is_verbatim = starts_with(line, MARK_VERBATIM);
        end = is_verbatim ? past_statement(line) : next_line(line);
        if (is_verbatim)
            text_append(&out, line, (size_t)(end - line));
        else
            tidy_line(&out, line, end);
    }
    arena_free(scratch);
    return out;
}
