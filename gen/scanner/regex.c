/* A stack of open groups stands in for recursion. A use of a fragment is a group too, one that
 * reads the fragment's text, so the flags around the use apply to it. */
#include "scanner/regex.h"

#include "scanner/fragments.h"
#include "scanner/regex_class.h"

typedef struct {
    ClassFlags letters;
    bool dot_matches_newline;
    bool ignores_blanks;
} RegexFlags;

typedef struct {
    RegexFlags flags;
    Span parenthesis; /* No place for a whole pattern or a fragment. */
    bool has_choices;
    NfaPiece choices; /* The branches before the last '|'. */
    NfaPiece branch;
} RegexGroup;

struct RegexReader {
    Nfa *nfa;
    RegexDialect dialect;
    RegexInput input;
    Fragments fragments;
    VECTOR(RegexGroup) groups;
    Regex regex;
    bool has_begun;  /* The current pattern has had more than the names of spliced fragments. */
    bool has_quoted; /* It has had text in double quotes. */
};

RegexReader *regex_reader(Nfa *nfa, const Pattern *fragments, int fragment_count,
                          RegexDialect dialect, Diagnostics *diag)
{
    RegexReader *reader = NEW(nfa->arena, RegexReader);
    reader->nfa = nfa;
    reader->dialect = dialect;
    reader->input = (RegexInput){.arena = nfa->arena, .diag = diag, .is_flex = dialect.is_flex};
    reader->fragments = fragments_start(&reader->input, fragments, fragment_count);
    return reader;
}

static RegexGroup *innermost_group(const RegexReader *reader)
{
    return &reader->groups.items[reader->groups.count - 1];
}

static void open_regex_group(RegexReader *reader, RegexFlags flags, Span parenthesis)
{
    const RegexGroup group = {
        .flags = flags, .parenthesis = parenthesis, .branch = nfa_empty(reader->nfa)};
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
    return reader->groups.items[--reader->groups.count].choices;
}

static void open_fragment(RegexReader *reader, int number)
{
    const Pattern *definition = reader->fragments.all.items[number].definition;
    const bool is_spliced = reader->dialect.splices_fragments ||
                            (reader->dialect.is_flex && may_hold_anchor(definition));
    enter_fragment(&reader->fragments, &reader->input, number, is_spliced);
    if (is_spliced)
        return;
    RegexFlags flags = innermost_group(reader)->flags;
    flags.letters.caseless |= definition->caseless;
    flags.letters.unicode |= definition->unicode;
    open_regex_group(reader, flags, (Span){0});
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
            else if (regex_take(input, "i") || regex_take(input, "I"))
                flags.letters.caseless = on;
            else if (!input->is_flex && regex_take(input, "u"))
                flags.letters.unicode = on;
            else if (regex_take(input, "s") || regex_take(input, "S"))
                flags.dot_matches_newline = on;
            else if (regex_take(input, "x") || regex_take(input, "X"))
                flags.ignores_blanks = on;
            else
                return regex_fail(input, begin,
                                  input->is_flex ? "expected the flags i, s or x, then ':'"
                                                 : "expected the flags i, s, u or x, then ':'");
        }
    }
    open_regex_group(reader, flags, regex_since(input, begin));
    return true;
}

static bool skip_regex_comment(RegexInput *input, int begin, const char *end)
{
    for (; !regex_take(input, end); input->rest.begin++) {
        if (regex_peek(input, 0) == REGEX_END) {
            diag_error(input->diag, regex_since(input, begin), "this comment has no closing '%s'",
                       end);
            return false;
        }
    }
    return true;
}

static bool take_regex_blank(RegexInput *input)
{
    return regex_take(input, " ") || regex_take(input, "\t") || regex_take(input, "\n");
}

static bool skip_regex_layout(RegexReader *reader)
{
    RegexInput *input = &reader->input;
    const bool ignores_blanks = innermost_group(reader)->flags.ignores_blanks;
    for (;;) {
        leave_spent_splices(&reader->fragments, input);
        const int begin = input->rest.begin;
        if (regex_take(input, "(?#")) {
            if (!skip_regex_comment(input, begin, ")"))
                return false;
        } else if (ignores_blanks && input->is_flex && regex_take(input, "/*")) {
            if (!skip_regex_comment(input, begin, "*/"))
                return false;
        } else if (!ignores_blanks || !take_regex_blank(input)) {
            return true;
        }
    }
}

static bool read_repetition(RegexReader *reader, NfaPiece *piece)
{
    RegexInput *input = &reader->input;
    int least = 0;
    int most = 0;
    if (!regex_read_repetition(input, &least, &most))
        return false;
    reader->regex.trail_has_operator = true;
    *piece = nfa_repeat(reader->nfa, *piece, least, most);
    return !nfa_is_full(reader->nfa);
}

/* Applies the repetitions that follow the piece, and adds it to the current branch. */
static bool append_regex_atom(RegexReader *reader, NfaPiece piece)
{
    RegexGroup *group = innermost_group(reader);
    bool holds_branch = false;
    for (;;) {
        if (!skip_regex_layout(reader))
            return false;
        if (!regex_sees_repetition(&reader->input))
            break;
        if (reader->dialect.repeats_series && regex_peek(&reader->input, 0) == '{' &&
            !holds_branch) {
            piece = nfa_sequence(reader->nfa, group->branch, piece);
            holds_branch = true;
        }
        if (!read_repetition(reader, &piece))
            return false;
    }
    group->branch = holds_branch ? piece : nfa_sequence(reader->nfa, group->branch, piece);
    return true;
}

static bool read_character_atom(RegexReader *reader, NfaPiece *piece)
{
    const ClassFlags flags = innermost_group(reader)->flags.letters;
    const int begin = reader->input.rest.begin;
    RegexCharacter character;
    if (!regex_read_character(&reader->input, &character))
        return false;
    reader->regex.names_newline |= character.value == '\n';
    if (character.value < FIRST_WIDE_CHARACTER ? !flags.unicode : character.is_byte) {
        *piece = nfa_byte(reader->nfa, character.value, flags.caseless);
        return true;
    }
    const CharClass set = regex_character_class(&reader->input, begin, flags, character.value);
    *piece = char_class_piece(reader->nfa, &set);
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

/* Forms that match themselves, as in flex, though other regular expressions give them a meaning. */
static void warn_of_false_operator(const RegexInput *input, int begin)
{
    const char *text = input->rest.source->text + begin;
    const int next = regex_peek(input, 0);
    const bool opens_branch = text[-1] == '|' || text[-1] == '(';
    const bool closes_branch = next == '|' || next == ')';
    if (text[0] == '^' && opens_branch && !closes_branch && next != REGEX_END)
        regex_warn(input, begin,
                   "this '^' is no anchor, since it does not start the pattern; write \\^");
    else if (text[0] == '$' && closes_branch && !opens_branch)
        regex_warn(input, begin,
                   "this '$' is no anchor, since it does not end the pattern; write \\$");
    else if (text[0] == '\\' && text[1] == 'b')
        regex_warn(input, begin, "\\b matches a backspace, and not a word's edge; write \\x08");
}

static bool read_bare_character(RegexReader *reader, NfaPiece *piece)
{
    RegexInput *input = &reader->input;
    const int begin = input->rest.begin;
    if (input->is_flex && take_regex_blank(input))
        return regex_fail(input, begin, "a blank in a definition needs quotes or a backslash");
    if (input->is_flex && regex_take(input, "/"))
        return regex_fail(input, begin,
                          "trailing context cannot start in parentheses or in a definition; write "
                          "\\/ for the character");
    if (!read_character_atom(reader, piece))
        return false;
    if (!input->is_flex)
        warn_of_false_operator(input, begin);
    return true;
}

static bool read_close_parenthesis(RegexReader *reader, NfaPiece *piece)
{
    RegexInput *input = &reader->input;
    const Span opening = innermost_group(reader)->parenthesis;
    if (opening.source == NULL)
        return refuse_regex_operator(input, "this ')' closes no group");
    input->rest.begin++;
    *piece = close_regex_group(reader);
    const bool is_lookahead =
        !input->is_flex && reader->regex.has_trail && reader->groups.count == 1;
    if (is_lookahead && regex_peek(input, 0) != REGEX_END)
        return regex_fail(input, opening.begin, "(?=...) must end the pattern");
    return true;
}

static bool read_regex_atom(RegexReader *reader, NfaPiece *piece)
{
    RegexInput *input = &reader->input;
    const RegexFlags flags = innermost_group(reader)->flags;
    CharClass set = {0};
    switch (regex_sees_class(input) ? '[' : regex_peek(input, 0)) {
    case ')':
        return read_close_parenthesis(reader, piece);
    case '"':
        return read_quoted_atom(reader, piece);
    case '[':
        if (!regex_read_class(input, flags.letters, &set))
            return false;
        reader->regex.names_newline |= bitset_has(set.bytes.bits, '\n');
        break;
    case '.':
        input->rest.begin++;
        if (!flags.dot_matches_newline)
            bitset_add(set.bytes.bits, '\n');
        char_class_negate(input->arena, &set, flags.letters.unicode);
        break;
    default:
        return read_bare_character(reader, piece);
    }
    *piece = char_class_piece(reader->nfa, &set);
    return true;
}

/* Whether `offset` bytes on, the texts of the pattern and of all its open fragments are used up. */
static bool ends_pattern(const RegexReader *reader, int offset)
{
    bool ends = regex_peek(&reader->input, offset) == REGEX_END;
    for (int i = reader->fragments.open.count - 1; i >= 0 && ends; i--)
        ends = regex_peek(&reader->fragments.open.items[i].outer, 0) == REGEX_END;
    return ends;
}

static bool start_trail(RegexReader *reader, int begin)
{
    if (reader->regex.has_trail)
        return regex_fail(&reader->input, begin,
                          "a pattern can have only one trailing context, and '$' is one");
    const RegexFlags flags = innermost_group(reader)->flags;
    reader->regex.head = close_regex_group(reader);
    reader->regex.has_trail = true;
    reader->regex.trail_has_operator = false;
    open_regex_group(reader, flags, (Span){0});
    return true;
}

static bool read_line_end(RegexReader *reader)
{
    const int begin = reader->input.rest.begin++;
    return start_trail(reader, begin) &&
           append_regex_atom(reader, nfa_byte(reader->nfa, '\n', false));
}

/* After "(?=". Other regular expressions would apply it to the last choice alone. */
static bool open_lookahead(RegexReader *reader, int begin)
{
    RegexInput *input = &reader->input;
    if (reader->groups.count > 1)
        return regex_fail(input, begin, "(?=...) cannot stand in parentheses or in a fragment");
    if (innermost_group(reader)->has_choices)
        return regex_fail(input, begin, "the choices before (?=...) need parentheses");
    if (!start_trail(reader, begin))
        return false;
    open_regex_group(reader, innermost_group(reader)->flags, regex_since(input, begin));
    return true;
}

static bool read_regex_item(RegexReader *reader)
{
    RegexInput *input = &reader->input;
    const int begin = input->rest.begin;
    const int c = regex_peek(input, 0);
    if (regex_sees_repetition(input))
        return refuse_regex_operator(input, "there is nothing to repeat");
    if (c == '{') {
        const int number = read_fragment_name(&reader->fragments, input);
        if (number != NO_FRAGMENT)
            open_fragment(reader, number);
        return number != NO_FRAGMENT;
    }
    const bool is_outermost = reader->groups.count == 1;
    const bool is_first = !reader->has_begun;
    reader->has_begun = true;
    if (c == '^' && is_first && is_outermost) {
        input->rest.begin++;
        reader->regex.at_line_start = true;
        return true;
    }
    if (c == '$' && is_outermost && ends_pattern(reader, 1))
        return read_line_end(reader);
    if (sees_fragment_anchor(&reader->fragments, input))
        return refuse_regex_operator(
            input, input->is_flex ? "this anchor does not start the pattern that uses it"
                                  : "an anchor belongs in the pattern, and not in a fragment");
    if (is_outermost && input->is_flex && regex_take(input, "/"))
        return start_trail(reader, begin);
    if (!input->is_flex && regex_take(input, "(?="))
        return open_lookahead(reader, begin);
    if (c == '(')
        return read_open_parenthesis(reader);
    if (regex_take(input, "|")) {
        end_regex_branch(reader);
        innermost_group(reader)->branch = nfa_empty(reader->nfa);
        reader->regex.trail_has_operator = true;
        return true;
    }
    NfaPiece piece = {0};
    return read_regex_atom(reader, &piece) && append_regex_atom(reader, piece);
}

/* Reads on until the outermost group ends. */
static bool read_open_groups(RegexReader *reader)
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
        const NfaPiece piece = close_regex_group(reader);
        if (reader->groups.count == 0) {
            *(reader->regex.has_trail ? &reader->regex.trail : &reader->regex.head) = piece;
            return true;
        }
        leave_fragment(&reader->fragments, &reader->input, FRAGMENT_SOUND);
        if (!append_regex_atom(reader, piece))
            return false;
    }
    return false;
}

static void start_regex(RegexReader *reader, Span text, ClassFlags letters)
{
    reader->input.rest = text;
    reader->input.quiet = false;
    reader->regex = (Regex){.text = text};
    reader->has_begun = reader->has_quoted = false;
    open_regex_group(reader, (RegexFlags){.letters = letters}, (Span){0});
}

static bool finish_regex(RegexReader *reader)
{
    if (read_open_groups(reader))
        return true;
    if (reader->has_quoted && !reader->dialect.is_flex && !nfa_is_full(reader->nfa)) {
        diag_note(reader->input.diag, (Span){0},
                  "as in flex, \"...\" quotes text; write \\\" to match a double quote");
    }
    reader->groups.count = 0;
    while (reader->fragments.open.count > 0)
        leave_fragment(&reader->fragments, &reader->input, FRAGMENT_BROKEN);
    return false;
}

bool regex_read(RegexReader *reader, const Pattern *pattern, Regex *regex)
{
    start_regex(reader, pattern->regex, (ClassFlags){pattern->caseless, pattern->unicode});
    const bool is_sound = finish_regex(reader);
    *regex = reader->regex;
    return is_sound;
}

bool regex_check_fragments(RegexReader *reader)
{
    bool sound = !reader->fragments.has_twins;
    for (int i = 0; i < reader->fragments.all.count; i++) {
        if (reader->fragments.all.items[i].status != FRAGMENT_UNREAD)
            continue;
        start_regex(reader, (Span){0}, (ClassFlags){false, false});
        open_fragment(reader, i);
        sound &= finish_regex(reader);
    }
    return sound;
}
