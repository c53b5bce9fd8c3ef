/* The functions that stand between the automaton and the parser, where a grammar asks for them:
 * the queue of YYEMIT, and above it indentation. The outermost function is yyscan. */
#ifndef PICI_EMIT_SCANNER_LAYERS_H
#define PICI_EMIT_SCANNER_LAYERS_H

#include "base/text.h"
#include "grammar/grammar.h"

typedef struct {
    bool emits;
    bool indents;
} ScanLayers;

/* What yyscan, each layer and each action take. */
typedef struct {
    const char *parameters;
    const char *arguments;
    const char *unused;          /* Statements that use each parameter. */
    const char *error_arguments; /* Of yyerror, from yyplace and yymessage. */
} ScanSignature;

/* A macro that costs time is defined only for a grammar that names it. */
bool grammar_names_macro(const Grammar *grammar, const char *name);

ScanLayers scan_layers(const Grammar *grammar);
ScanSignature scan_signature(Arena *arena, const Settings *settings);
/* They call yyscan_match. Empty without any layer. */
const char *scan_layer_functions(Arena *arena, const Grammar *grammar);

static inline bool has_scan_layers(ScanLayers layers)
{
    return layers.emits || layers.indents;
}

#endif
