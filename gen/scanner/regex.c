/* A stack of open groups stands in for recursion. A use of a fragment is a group too, one that
 * reads the fragment's text, so the flags around the use apply to it. */
#include "scanner/regex.h"

#include "scanner/advice.h"
#include "scanner/regex_input.h"

#include <limits.h>
#include <string.h>

enum { NO_FRAGMENT = -1 };

typedef enum { FRAGMENT_UNREAD, FRAGMENT_OPEN, FRAGMENT_SOUND, FRAGMENT_BROKEN } FragmentStatus;

typedef struct {
    const Pattern *definition;
    FragmentStatus status;
} RegexFragment;

typedef struct {
    bool caseless;
    bool dot_matches_newline;
    bool ignores_blanks;
} RegexFlags;

typedef struct {
    RegexFlags flags;
    Span parenthesis; /* No place for a whole pattern or a fragment. */
    int fragment;
    RegexInput outer; /* Where to go on after a fragment. */
    bool has_choices;
    NfaPiece choices; /* The branches before the last '|'. */
    NfaPiece branch;
} RegexGroup;

struct RegexReader {
    Nfa *nfa;
    RegexInput input;
    Interner fragment_names;
    VECTOR(RegexFragment) fragments;
    VECTOR(RegexGroup) groups;
    bool has_quoted; /* The current pattern has had text in double quotes. */
    bool has_twin_fragments;
};

RegexReader *regex_reader(Nfa *nfa, const Lexicon *lexicon, Diagnostics *diag)
{
    RegexReader *reader = NEW(nfa->arena, RegexReader);
    reader->nfa = nfa;
    reader->input = (RegexInput){.arena = nfa->arena, .diag = diag};
    reader->fragment_names.arena = nfa->arena;
    for (int i = 0; i < lexicon->fragments.count; i++) {
        const Pattern *fragment = &lexicon->fragments.items[i];
        const Name name = fragment->name;
        const int number = intern(&reader->fragment_names, name.text, strlen(name.text));
        if (number == reader->fragments.count) {
            PUSH(nfa->arena, &reader->fragments, (RegexFragment){fragment, FRAGMENT_UNREAD});
            continue;
        }
        diag_error(diag, name.span, "fragment %s is defined twice", name.text);
        diag_note(diag, reader->fragments.items[number].definition->name.span, "first definition");
        reader->has_twin_fragments = true;
    }
    return reader;
}

static RegexGroup *innermost_group(const RegexReader *reader)
{
    return &reader->groups.items[reader->groups.count - 1];
}

static void open_regex_group(RegexReader *reader, RegexFlags flags, Span parenthesis, int fragment)
{
    const RegexGroup group = {.flags = flags,
                              .parenthesis = parenthesis,
                              .fragment = fragment,
                              .outer = reader->input,
                              .branch = nfa_empty(reader->nfa)};
    PUSH(reader->nfa->arena, &reader->groups, group);
}

static void end_regex_branch(RegexReader *reader)
{
    RegexGroup *group = innermost_group(reader);
    group->choices =
        group->has_choices ? nfa_choice(reader->nfa, group->choices, group->branch) : group->branch;
    group->has_choices = true;
}

static NfaPiece close_regex_group(RegexReader *reader)
{
    end_regex_branch(reader);
    const RegexGroup *group = &reader->groups.items[--reader->groups.count];
    if (group->fragment != NO_FRAGMENT) {
        reader->fragments.items[group->fragment].status = FRAGMENT_SOUND;
        reader->input = group->outer;
    }
    return group->choices;
}

static void open_fragment(RegexReader *reader, RegexFlags flags, int number)
{
    RegexFragment *fragment = &reader->fragments.items[number];
    flags.caseless |= fragment->definition->caseless;
    open_regex_group(reader, flags, (Span){0}, number);
    reader->input.rest = fragment->definition->regex;
    reader->input.quiet = fragment->status == FRAGMENT_SOUND;
    fragment->status = FRAGMENT_OPEN;
}

static bool read_fragment_use(RegexReader *reader)
{
    RegexInput *input = &reader->input;
    const int begin = input->rest.begin++;
    const char *name = input->rest.source->text + input->rest.begin;
    int length = 0;
    for (; !regex_take(input, "}"); input->rest.begin++, length++) {
        if (regex_peek(input, 0) == REGEX_END)
            return regex_fail(input, begin, "this '{' has no closing '}'; write \\{ for a brace");
    }
    const Span use = regex_since(input, begin);
    const int number = interner_find(&reader->fragment_names, name, (size_t)length);
    if (number < 0) {
        diag_error(input->diag, use, "no %%fragment is named '%.*s'%s", length, name,
                   scan_name_hint(input->arena, input->diag, &reader->fragment_names,
                                  arena_string(input->arena, name, (size_t)length)));
        return false;
    }
    const FragmentStatus status = reader->fragments.items[number].status;
    if (status == FRAGMENT_OPEN)
        diag_error(input->diag, use, "fragment %.*s is defined through itself", length, name);
    if (status == FRAGMENT_OPEN || status == FRAGMENT_BROKEN)
        return false;
    open_fragment(reader, innermost_group(reader)->flags, number);
    return true;
}

static bool read_open_parenthesis(RegexReader *reader)
{
    RegexInput *input = &reader->input;
    const int begin = input->rest.begin++;
    RegexFlags flags = innermost_group(reader)->flags;
    if (regex_take(input, "?")) {
        for (bool on = true; !regex_take(input, ":");) {
            if (regex_take(input, "-"))
                on = false;
            else if (regex_take(input, "i"))
                flags.caseless = on;
            else if (regex_take(input, "s"))
                flags.dot_matches_newline = on;
            else if (regex_take(input, "x"))
                flags.ignores_blanks = on;
            else
                return regex_fail(input, begin, "expected the flags i, s or x, then ':'");
        }
    }
    open_regex_group(reader, flags, regex_since(input, begin), NO_FRAGMENT);
    return true;
}

static bool skip_regex_layout(RegexReader *reader)
{
    RegexInput *input = &reader->input;
    for (;;) {
        const int begin = input->rest.begin;
        if (regex_take(input, "(?#")) {
            for (; !regex_take(input, ")"); input->rest.begin++) {
                if (regex_peek(input, 0) == REGEX_END)
                    return regex_fail(input, begin, "this comment has no closing ')'");
            }
        } else if (!innermost_group(reader)->flags.ignores_blanks ||
                   !(regex_take(input, " ") || regex_take(input, "\t"))) {
            return true;
        }
    }
}

static bool sees_regex_digit(const RegexInput *input, int ahead)
{
    return regex_peek(input, ahead) >= '0' && regex_peek(input, ahead) <= '9';
}

static bool sees_repetition(const RegexInput *input)
{
    const int c = regex_peek(input, 0);
    return c == '*' || c == '+' || c == '?' || (c == '{' && sees_regex_digit(input, 1));
}

/* A count too large for an int fills the NFA just as surely when it is cut short. */
static int read_repeat_count(RegexInput *input)
{
    int count = 0;
    for (; sees_regex_digit(input, 0); input->rest.begin++)
        count = count >= INT_MAX / 10 ? INT_MAX : count * 10 + (regex_peek(input, 0) - '0');
    return count;
}

static bool read_repetition(RegexReader *reader, NfaPiece *piece)
{
    RegexInput *input = &reader->input;
    const int begin = input->rest.begin;
    const int c = regex_peek(input, 0);
    int least = c == '+';
    int most = c == '?' ? 1 : UNBOUNDED_REPEAT;
    input->rest.begin++;
    if (c == '{') {
        least = most = read_repeat_count(input);
        if (regex_take(input, ","))
            most = sees_regex_digit(input, 0) ? read_repeat_count(input) : UNBOUNDED_REPEAT;
        if (!regex_take(input, "}"))
            return regex_fail(input, begin, "write a repetition as {n}, {n,} or {n,m}");
        if (most != UNBOUNDED_REPEAT && most < least)
            return regex_fail(input, begin, "the upper count is below the lower one");
    }
    if ((c == '*' || c == '+') && regex_peek(input, 0) == '?' && !input->quiet) {
        diag_warning(input->diag, WARN_OTHER, (Span){input->rest.source, begin, begin + 2},
                     "%c? is not lazy: the longest match always wins", c);
    }
    *piece = nfa_repeat(reader->nfa, *piece, least, most);
    return !nfa_is_full(reader->nfa);
}

/* Applies the repetitions that follow the piece, and adds it to the current branch. */
static bool append_regex_atom(RegexReader *reader, NfaPiece piece)
{
    for (;;) {
        if (!skip_regex_layout(reader))
            return false;
        if (!sees_repetition(&reader->input))
            break;
        if (!read_repetition(reader, &piece))
            return false;
    }
    RegexGroup *group = innermost_group(reader);
    group->branch = nfa_sequence(reader->nfa, group->branch, piece);
    return true;
}

static bool read_character_atom(RegexReader *reader, NfaPiece *piece)
{
    RegexCharacter character;
    if (!regex_read_character(&reader->input, &character))
        return false;
    if (character.is_byte || character.value < FIRST_WIDE_CHARACTER) {
        *piece = nfa_byte(reader->nfa, character.value, innermost_group(reader)->flags.caseless);
        return true;
    }
    CharRange range = {character.value, character.value};
    *piece = char_class_piece(reader->nfa, &(CharClass){.wide = {&range, 1, 1}});
    return true;
}

static bool read_quoted_atom(RegexReader *reader, NfaPiece *piece)
{
    RegexInput *input = &reader->input;
    const int begin = input->rest.begin++;
    reader->has_quoted = true;
    *piece = nfa_empty(reader->nfa);
    while (!regex_take(input, "\"")) {
        if (regex_peek(input, 0) == REGEX_END)
            return regex_fail(input, begin, "this quoted text has no closing '\"'");
        NfaPiece next;
        if (!read_character_atom(reader, &next) || nfa_is_full(reader->nfa))
            return false;
        *piece = nfa_sequence(reader->nfa, *piece, next);
    }
    return true;
}

static bool refuse_regex_operator(RegexInput *input, const char *problem)
{
    const int c = regex_peek(input, 0);
    const int begin = input->rest.begin++;
    diag_error(input->diag, regex_since(input, begin), "%s; write \\%c for the character", problem,
               c);
    return false;
}

/* Whether flex would take the next character for an anchor. */
static bool sees_anchor(const RegexReader *reader)
{
    const RegexInput *input = &reader->input;
    const int c = regex_peek(input, 0);
    return reader->groups.count == 1 &&
           ((c == '^' && input->rest.begin == innermost_group(reader)->outer.rest.begin) ||
            (c == '$' && regex_peek(input, 1) == REGEX_END));
}

static bool read_regex_atom(RegexReader *reader, NfaPiece *piece)
{
    RegexInput *input = &reader->input;
    const RegexFlags flags = innermost_group(reader)->flags;
    CharClass set = {0};
    switch (regex_peek(input, 0)) {
    case ')':
        if (innermost_group(reader)->parenthesis.source == NULL)
            return refuse_regex_operator(input, "this ')' closes no group");
        input->rest.begin++;
        *piece = close_regex_group(reader);
        return true;
    case '"':
        return read_quoted_atom(reader, piece);
    case '[':
        if (!regex_read_class(input, flags.caseless, &set))
            return false;
        break;
    case '.':
        input->rest.begin++;
        if (!flags.dot_matches_newline)
            bitset_add(set.bytes.bits, '\n');
        byte_set_invert(&set.bytes);
        break;
    default:
        if (sees_anchor(reader))
            return refuse_regex_operator(input, "patterns have no anchors");
        return read_character_atom(reader, piece);
    }
    *piece = char_class_piece(reader->nfa, &set);
    return true;
}

static bool read_regex_item(RegexReader *reader)
{
    RegexInput *input = &reader->input;
    if (sees_repetition(input))
        return refuse_regex_operator(input, "there is nothing to repeat");
    if (regex_peek(input, 0) == '(')
        return read_open_parenthesis(reader);
    if (regex_peek(input, 0) == '{')
        return read_fragment_use(reader);
    if (regex_take(input, "|")) {
        end_regex_branch(reader);
        innermost_group(reader)->branch = nfa_empty(reader->nfa);
        return true;
    }
    NfaPiece piece = {0};
    return read_regex_atom(reader, &piece) && append_regex_atom(reader, piece);
}

/* Reads on until the outermost group ends. */
static bool read_open_groups(RegexReader *reader, NfaPiece *piece)
{
    while (!nfa_is_full(reader->nfa) && skip_regex_layout(reader)) {
        if (regex_peek(&reader->input, 0) != REGEX_END) {
            if (!read_regex_item(reader))
                return false;
            continue;
        }
        const Span parenthesis = innermost_group(reader)->parenthesis;
        if (parenthesis.source != NULL) {
            diag_error(reader->input.diag, parenthesis, "this '(' has no closing ')'");
            return false;
        }
        *piece = close_regex_group(reader);
        if (reader->groups.count == 0)
            return true;
        if (!append_regex_atom(reader, *piece))
            return false;
    }
    return false;
}

static bool finish_regex(RegexReader *reader, NfaPiece *piece)
{
    reader->has_quoted = false;
    if (read_open_groups(reader, piece))
        return true;
    if (reader->has_quoted && !nfa_is_full(reader->nfa)) {
        diag_note(reader->input.diag, (Span){0},
                  "as in flex, \"...\" quotes text; write \\\" to match a double quote");
    }
    for (; reader->groups.count > 0; reader->groups.count--) {
        const int fragment = innermost_group(reader)->fragment;
        if (fragment != NO_FRAGMENT)
            reader->fragments.items[fragment].status = FRAGMENT_BROKEN;
    }
    return false;
}

bool regex_read(RegexReader *reader, const Pattern *pattern, NfaPiece *piece)
{
    reader->input.rest = pattern->regex;
    reader->input.quiet = false;
    open_regex_group(reader, (RegexFlags){.caseless = pattern->caseless}, (Span){0}, NO_FRAGMENT);
    return finish_regex(reader, piece);
}

bool regex_check_fragments(RegexReader *reader)
{
    bool sound = !reader->has_twin_fragments;
    for (int i = 0; i < reader->fragments.count; i++) {
        if (reader->fragments.items[i].status != FRAGMENT_UNREAD)
            continue;
        NfaPiece unused;
        open_regex_group(reader, (RegexFlags){0}, (Span){0}, NO_FRAGMENT);
        reader->input.rest.begin = reader->input.rest.end;
        open_fragment(reader, (RegexFlags){0}, i);
        sound &= finish_regex(reader, &unused);
    }
    return sound;
}
