/* Comes last in a forged grammar: all that its parser calls, for any mix of features. */

#undef yylex
#undef yyerror

#if !defined PURE && !defined PUSH && !defined PUSH_AND_PULL
#define SHARED_LOOKAHEAD
#endif

int yylex(LEX_PARAMETERS)
{
#ifndef PURE
    YYSTYPE *value = &yylval;
#endif
#ifdef SHARED_LOOKAHEAD
    probe_note("  lexer sees", yychar, 0);
#endif
    int position;
    const int token = probe_token(&VALUE_OF(*value), &position);
#if defined PURE && defined LOCATIONS
    SET_PLACE(*place, position);
#elif defined LOCATIONS
    SET_PLACE(yylloc, position);
#endif
    CHECK_PARAMETER();
    return token;
}

void yyerror(ERROR_PARAMETERS const char *message)
{
    probe_message("error", message);
    CHECK_PARAMETER();
#ifdef ERROR_HAS_PLACE
    probe_note("  at", PLACE(*place), 0);
#endif
#ifdef SHARED_LOOKAHEAD
    probe_note("  yychar, yynerrs", yychar, ERRORS(yynerrs));
#endif
#if defined SHARED_LOOKAHEAD && defined EFFECTS
    if (message[0] == 's' && yychar > 0 && probe_chance(5, "yyclearin")) {
        probe_take(VALUE_OF(yylval));
        yychar = YYEMPTY;
    }
#endif
}

#ifdef CUSTOM_MESSAGES
static int yyreport_syntax_error(const yypcontext_t *context AND_PARAMETER)
{
    yysymbol_kind_t expected[YYNTOKENS];
    const yysymbol_kind_t token = yypcontext_token(context);
    probe_message("unexpected", token == YYSYMBOL_YYEMPTY ? "nothing" : yysymbol_name(token));
    probe_note("  count", yypcontext_expected_tokens(context, NULL, 0), 0);
    probe_note("  at most two", yypcontext_expected_tokens(context, expected, 2), 0);
    const int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    for (int i = 0; i < count; i++)
        probe_message("  expected", yysymbol_name(expected[i]));
#ifdef LOCATIONS
    probe_note("  at", PLACE(*yypcontext_location(context)), 0);
#endif
    CHECK_PARAMETER();
    return count < 0 ? 2 : 0;
}
#endif

#ifdef PARAMETERS
#define ARGUMENT , frame.counters
#define ONLY_ARGUMENT frame.counters
#else
#define ARGUMENT
#define ONLY_ARGUMENT
#endif

#ifdef PUSH
static int push_next_token(yypstate *state AND_PARAMETER)
{
#ifdef PARAMETERS
#define PASSED , parameter
#define ONLY_PASSED parameter
#else
#define PASSED
#define ONLY_PASSED
#endif
#if defined PURE && defined LOCATIONS
    YYSTYPE value;
    YYLTYPE place;
    const int token = yylex(&value, &place PASSED);
    return yypush_parse(state, token, &value, &place PASSED);
#elif defined PURE
    YYSTYPE value;
    const int token = yylex(&value PASSED);
    return yypush_parse(state, token, &value PASSED);
#else
    yychar = yylex(ONLY_PASSED);
    return yypush_parse(state PASSED);
#endif
}
#endif

int probe_parse(void)
{
    frame.counters[0] = frame.counters[1] = frame.count = 0;
    frame.kept = NULL;
    /* An earlier parse may have ended differently, for want of memory. */
#ifdef SHARED_LOOKAHEAD
    yynerrs = 0;
#endif
#if !defined PURE && defined LOCATIONS
    SET_PLACE(yylloc, 55);
#endif
#ifdef TRACE
    yydebug = 1;
#endif
#ifdef PUSH
    yypstate *state = yypstate_new();
    if (!state)
        return 2;
    int status;
    while ((status = push_next_token(state ARGUMENT)) == YYPUSH_MORE) {
#ifdef CUSTOM_MESSAGES
        probe_note("expects", yypstate_expected_tokens(state, NULL, 0), 0);
#endif
    }
    yypstate_delete(state);
#else
    const int status = yyparse(ONLY_ARGUMENT);
#endif
#ifdef SHARED_LOOKAHEAD
    probe_note("yynerrs", ERRORS(yynerrs), frame.counters[0]);
#endif
    return status;
}
