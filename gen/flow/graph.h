/* The flow graph: the direct parser as nodes of one instruction each. The parser has a stack of
 * slots, each with a state, a value and perhaps a location, and holds at most one token. */
#ifndef PICI_FLOW_GRAPH_H
#define PICI_FLOW_GRAPH_H

#include "base/interner.h"
#include "flow/cases.h"
#include "lr/automaton.h"
#include "tree/plan.h"

typedef int NodeId;
enum { NO_NODE = -1 };

typedef enum {
    NODE_JUMP,         /* Does nothing; graph_tidy removes it. */
    NODE_READ,         /* Reads a token if none is held. Operand: a ReadKind. */
    NODE_SCREEN,       /* Rejects the token `error`, and makes a negative code the end of input. */
    NODE_SHIFT,        /* Pushes the held token. Operand: its leaf in a tree, or its owner. */
    NODE_CHECK,        /* Grows a full stack. Operand: a state to destroy the top slot by. */
    NODE_GUARD,        /* Likewise, in place of all the checks unless the limit has to be exact. */
    NODE_STORE,        /* Writes the operand, a state, to the top slot. */
    NODE_REDUCE,       /* Runs the operand's action, and leaves one slot for its right side. */
    NODE_SKIP,         /* Locates that many unit rules, which need nothing else. */
    NODE_COUNT,        /* Adds to the counter that the operand numbers, for a profile. */
    NODE_VERIFY,       /* LAC: an error unless the held token will be shifted. */
    NODE_TOKEN_SWITCH, /* On the held token. */
    NODE_TOKEN_TEST,   /* One target for all cases. Operand: the percentage that takes it, or 0. */
    NODE_STATE_SWITCH, /* On the state under the top slot. */
    NODE_STATE_TEST,
    NODE_ACCEPT,
    NODE_ERROR, /* Operand: an ErrorKind. */
    NODE_KIND_COUNT
} NodeKind;

/* At a token, its code may be one that no screen has seen. */
typedef enum { ERROR_AT_TOKEN, ERROR_BLIND } ErrorKind;

/* What is known at a read. */
typedef enum {
    READ_IF_NEEDED, /* Nothing. */
    READ_ALWAYS,    /* No token is held. */
    READ_LIKELY,    /* None is, unless an action supplied one. */
    /* These two also do the work of a screen. */
    READ_UNLIKELY,  /* One is, unless an action cleared it. */
    READ_IF_CHANGED /* One was held before the action that has just run. */
} ReadKind;

typedef struct {
    NodeKind kind;
    int operand;
    NodeId next;       /* Or a switch's default; NO_NODE after accepting or an error. */
    const Case *cases; /* By ascending key. */
    int case_count;
    /* For labels and comments: the state, else the nonterminal's goto, that it was made for. */
    StateId state;
    SymbolId symbol;
    uint64_t heat; /* How often the profile passed here. */
} Node;

/* Where the run-time code enters the graph. */
typedef struct {
    StateId state; /* NO_STATE for an action that never runs, but still has to be compiled. */
    NodeId node;
} Entry;

/* What the parser's features ask of the graph. */
typedef struct {
    bool every_step;      /* Each reduction and state is observed, so none may be skipped. */
    bool every_read;      /* So is each look at the token. */
    bool exact_stack;     /* Every slot holds its true state. */
    bool error_state;     /* The top slot does, at a syntax error. */
    bool resume_anywhere; /* Parsing may go on from any state on the stack. */
    bool bare_slots;      /* A slot has no room for a class. */
    bool lac;
    bool pauses;          /* A read returns to the caller, as in a push parser. */
    const TreePlan *tree; /* Or NULL. */
    /* These two are NULL unless the slots hold C++ objects. */
    const SymbolId *owners;  /* By symbol: the one that a shift names, whose value is alike. */
    const bool *tends_value; /* By rule: it has work to do even without an action. */
} FlowNeeds;

typedef struct {
    Arena *arena;
    const Automaton *automaton;
    FlowNeeds needs;
    VECTOR(Node) nodes;
    VECTOR(Entry) entries; /* The first is state 0. */
    /* By state: what a state switch sees. States that no switch tells apart may share a class. */
    const int *state_class;
    int unguarded_run; /* The most pushes between two guards; 0 if it has checks alone. */
    bool profiled;     /* Its nodes have their heat. */
    int counter_count; /* Of its counting nodes; the fingerprint goes with their counts. */
    uint32_t fingerprint;
    Interner shapes; /* Makes equal nodes one. */
    IntVector node_of_shape;
} Graph;

/* The node with this content, which is added if it is new. Its cases are copied. */
NodeId graph_add(Graph *graph, Node node);
NodeId graph_step(Graph *graph, NodeKind kind, int operand, NodeId next);
/* A switch without the cases that equal its default, or just the default if none is left. */
NodeId graph_switch(Graph *graph, Node node);
/* A node that equals no other, so that the caller may change it. */
NodeId graph_add_unique(Graph *graph, Node node);

/* A node's edges are its cases and then `next`. */
int node_edge_count(const Node *node);
NodeId node_edge(const Node *node, int edge);
void graph_redirect(Graph *graph, NodeId id, int edge, NodeId target);

/* Drops jumps and dead nodes, and numbers the rest so that only a cycle's edge leads back. */
void graph_tidy(Graph *graph);

/* Whether it is a step that neither touches the token nor runs an action. */
bool node_is_passive(const Node *node);
bool node_runs_action(const Graph *graph, const Node *node);

#endif
