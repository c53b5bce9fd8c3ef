/* Named expressions, and the stack of those that are being read. */
#ifndef PICI_SCANNER_FRAGMENTS_H
#define PICI_SCANNER_FRAGMENTS_H

#include "grammar/grammar.h"
#include "scanner/regex_input.h"

enum { NO_FRAGMENT = -1 };

typedef enum { FRAGMENT_UNREAD, FRAGMENT_OPEN, FRAGMENT_SOUND, FRAGMENT_BROKEN } FragmentStatus;

typedef struct {
    const Pattern *definition;
    FragmentStatus status;
} Fragment;

typedef struct {
    int fragment;
    bool is_spliced;  /* Its text stands in place of the use, with no group around it. */
    RegexInput outer; /* Where to go on after it. */
} FragmentUse;

typedef struct {
    Interner names;
    VECTOR(Fragment) all;
    VECTOR(FragmentUse) open;
    bool has_twins;
} Fragments;

Fragments fragments_start(const RegexInput *input, const Pattern *definitions, int count);
/* Reads "{NAME}". Returns the fragment's number, or NO_FRAGMENT after an error. */
int read_fragment_name(const Fragments *fragments, RegexInput *input);
/* Whether the text starts with '^' or ends with '$'. flex splices it, to keep the anchor one. */
bool may_hold_anchor(const Pattern *definition);

/* Whether a '^' that starts the open fragment comes next, or outside flex a '$' that ends it. */
bool sees_fragment_anchor(const Fragments *fragments, const RegexInput *input);

/* These turn the input to the fragment's text, and back from the innermost one. */
void enter_fragment(Fragments *fragments, RegexInput *input, int number, bool is_spliced);
void leave_fragment(Fragments *fragments, RegexInput *input, FragmentStatus status);
/* Leaves the spliced fragments whose text is used up. */
void leave_spent_splices(Fragments *fragments, RegexInput *input);

#endif
