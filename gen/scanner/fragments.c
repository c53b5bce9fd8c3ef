#include "scanner/fragments.h"

#include "scanner/hints.h"

#include <string.h>

static const char *fragment_noun(const RegexInput *input)
{
    return input->is_flex ? "name" : "fragment";
}

Fragments fragments_start(const RegexInput *input, const Pattern *definitions, int count)
{
    Fragments fragments = {.names = {.arena = input->arena}};
    for (int i = 0; i < count; i++) {
        const Name name = definitions[i].name;
        const int number = intern(&fragments.names, name.text, strlen(name.text));
        if (number == fragments.all.count) {
            PUSH(input->arena, &fragments.all, (Fragment){&definitions[i], FRAGMENT_UNREAD});
            continue;
        }
        diag_error(input->diag, name.span, "%s %s is defined twice", fragment_noun(input),
                   name.text);
        diag_note(input->diag, fragments.all.items[number].definition->name.span,
                  "first definition");
        fragments.has_twins = true;
    }
    return fragments;
}

int read_fragment_name(const Fragments *fragments, RegexInput *input)
{
    const int begin = input->rest.begin++;
    const char *name = input->rest.source->text + input->rest.begin;
    int length = 0;
    for (; !regex_take(input, "}"); input->rest.begin++, length++) {
        if (regex_peek(input, 0) == REGEX_END) {
            regex_fail(input, begin, "this '{' has no closing '}'; write \\{ for a brace");
            return NO_FRAGMENT;
        }
    }
    const Span use = regex_since(input, begin);
    const int number = interner_find(&fragments->names, name, (size_t)length);
    if (number < 0) {
        diag_error(input->diag, use, "no %s is named '%.*s'%s",
                   input->is_flex ? "definition" : "%fragment", length, name,
                   scan_name_hint(input->arena, input->diag, &fragments->names,
                                  arena_string(input->arena, name, (size_t)length)));
        return NO_FRAGMENT;
    }
    const FragmentStatus status = fragments->all.items[number].status;
    if (status == FRAGMENT_OPEN)
        diag_error(input->diag, use, "%s %.*s is defined through itself", fragment_noun(input),
                   length, name);
    return status == FRAGMENT_OPEN || status == FRAGMENT_BROKEN ? NO_FRAGMENT : number;
}

bool may_hold_anchor(const Pattern *definition)
{
    const Span text = definition->regex;
    return text.begin < text.end &&
           (text.source->text[text.begin] == '^' || text.source->text[text.end - 1] == '$');
}

bool sees_fragment_anchor(const Fragments *fragments, const RegexInput *input)
{
    if (fragments->open.count == 0)
        return false;
    const int number = fragments->open.items[fragments->open.count - 1].fragment;
    if (regex_peek(input, 0) == '^')
        return input->rest.begin == fragments->all.items[number].definition->regex.begin;
    return !input->is_flex && regex_peek(input, 0) == '$' && regex_peek(input, 1) == REGEX_END;
}

void enter_fragment(Fragments *fragments, RegexInput *input, int number, bool is_spliced)
{
    Fragment *fragment = &fragments->all.items[number];
    PUSH(input->arena, &fragments->open, (FragmentUse){number, is_spliced, *input});
    input->rest = fragment->definition->regex;
    input->quiet = fragment->status == FRAGMENT_SOUND;
    fragment->status = FRAGMENT_OPEN;
}

void leave_fragment(Fragments *fragments, RegexInput *input, FragmentStatus status)
{
    const FragmentUse *use = &fragments->open.items[--fragments->open.count];
    fragments->all.items[use->fragment].status = status;
    *input = use->outer;
}

void leave_spent_splices(Fragments *fragments, RegexInput *input)
{
    while (fragments->open.count > 0 &&
           fragments->open.items[fragments->open.count - 1].is_spliced &&
           regex_peek(input, 0) == REGEX_END)
        leave_fragment(fragments, input, FRAGMENT_SOUND);
}
