/* Reads directives. directives.c has the table of all of them. */
#ifndef PICI_SYNTAX_DIRECTIVES_H
#define PICI_SYNTAX_DIRECTIVES_H

#include "syntax/reader.h"

/* Reads the directive that comes next, and recovers from any error in it. Gives its current
 * name, or "". Of %rule and %inline it reads only that word. */
const char *read_directive(Reader *reader);

typedef enum {
    IN_RULE_NONE,
    IN_RULE_EMPTY,
    IN_RULE_PREC,
    IN_RULE_EXPECT,
    IN_RULE_EXPECT_RR,
    IN_RULE_DPREC,
    IN_RULE_MERGE,
    IN_RULE_UNKNOWN /* Reported, and to be passed over. */
} RuleDirective;

/* Takes the directive that comes next, unless it is a declaration, which ends the rule. */
RuleDirective take_rule_directive(Reader *reader);

/* The readers of what follows a directive. `variant` comes from the table. */

/* symbols.c */
bool read_symbol_declaration(Reader *reader, int role);
bool read_type_declaration(Reader *reader, int variant);
bool read_precedence_declaration(Reader *reader, int associativity);
bool read_hook_declaration(Reader *reader, int hook);
bool read_fallback(Reader *reader, int variant);
bool read_start_declaration(Reader *reader, int variant);
bool read_tree_use(Reader *reader, int use);
typedef enum {
    TRAIT_SYNC,
    TRAIT_INSERT_COST,
    TRAIT_INSERT_VALUE,
    TRAIT_ON_INSERT,
    TRAIT_ON_DELETE
} RecoveryTrait;
bool read_recovery_trait(Reader *reader, int trait);

/* messages.c */
bool read_description(Reader *reader, int variant);
bool read_hint(Reader *reader, int variant);

/* lexicon.c */
bool read_pattern_declaration(Reader *reader, int has_token);
bool read_fragment_declaration(Reader *reader, int variant);
bool read_mode_declaration(Reader *reader, int variant);
bool read_indentation(Reader *reader, int variant);
bool read_literal_use(Reader *reader, int use);

/* configuration.c */
typedef enum {
    SWITCH_DEBUG,
    SWITCH_DEFAULT_PREC,
    SWITCH_ERROR_VERBOSE,
    SWITCH_FIXED_OUTPUT,
    SWITCH_LOCATIONS,
    SWITCH_NO_DEFAULT_PREC,
    SWITCH_NO_LINES,
    SWITCH_PURE_PARSER,
    SWITCH_TOKEN_TABLE,
    SWITCH_VERBOSE,
    SWITCH_YACC
} DirectiveSwitch;
bool read_switch(Reader *reader, int which);
typedef enum {
    STRING_FILE_PREFIX,
    STRING_HEADER,
    STRING_LANGUAGE,
    STRING_NAME_PREFIX,
    STRING_OUTPUT,
    STRING_REQUIRE,
    STRING_SKELETON
} DirectiveString;
bool read_string_setting(Reader *reader, int which);
bool read_definition(Reader *reader, int variant);
bool read_expectation(Reader *reader, int is_reduce_reduce);
bool read_code_block(Reader *reader, int variant);
bool read_union_block(Reader *reader, int variant);
bool read_initial_action(Reader *reader, int variant);
enum { FOR_PARSER = 1, FOR_LEXER = 2 };
bool read_parameters(Reader *reader, int receivers);

#endif
