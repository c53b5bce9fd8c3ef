/* What each token is to a reader: its text, its role, and the pairs that it forms. All of it is a
 * guess from the shape of the rules, which guides repairs and messages and nothing else. */
#ifndef PICI_DIAGNOSIS_ROLES_H
#define PICI_DIAGNOSIS_ROLES_H

#include "grammar/grammar.h"

#include "../runtime/recovery/roles.h"

typedef struct {
    const char *const *texts; /* By token: how it is always written, or NULL. */
    const int *roles;         /* By token: a YYROLE_... */
    const int *likely_tokens; /* The grammar's own, those most often left out first. */
    /* By item, of the token before the dot: the closer that it calls for, or a YYPAIR_... */
    const int *pairs;
} TokenRoles;

TokenRoles token_roles(Arena *arena, const Grammar *grammar);

#endif
