/* The grammar's facts that rich errors are made from, for a generated parser and for pici's own. */
#ifndef PICI_DIAGNOSIS_FACTS_H
#define PICI_DIAGNOSIS_FACTS_H

#include "diagnosis/roles.h"
#include "lr/automaton.h"

#include "../runtime/diagnosis/facts.h"

typedef struct {
    yyfacts tables;
    TokenRoles tokens;
    /* The lengths of the tables that are not by token or by state. */
    int name_count;
    int phrases_length;
    int examples_length;
    int hints_length;
} Facts;

Facts diagnosis_facts(Arena *arena, const Automaton *automaton);

#endif
