#ifndef YYDIAGNOSTIC_IS_DECLARED
#define YYDIAGNOSTIC_IS_DECLARED

/* Byte offsets, and the line and column of the first. A line of 0 is unknown. */
typedef struct yydiagnostic_place {
    size_t start, end;
    unsigned line, column;
} yydiagnostic_place;

typedef struct yydiagnostic_token {
    int kind;         /* Its number among the grammar's symbols, or -1 for no token. */
    const char *text; /* How it is always written, or null. */
    const char *name; /* What messages call it. */
} yydiagnostic_token;

/* The token takes the place of the text there, which is empty for an insertion. */
typedef struct yydiagnostic_edit {
    yydiagnostic_place place;
    yydiagnostic_token token;
    int removes;  /* Some tokens go. */
    int own_line; /* The token belongs on a new line. */
} yydiagnostic_edit;

typedef struct yydiagnostic_note {
    yydiagnostic_place place;
    const char *message;
} yydiagnostic_note;

/* A syntax error. */
typedef struct yydiagnostic {
    yydiagnostic_place place; /* Of the mistake. */
    const char *message;
    yydiagnostic_place found_place; /* Of the token that the parser could not take. */
    yydiagnostic_token found;
    const yydiagnostic_token *expected; /* Those that it could. */
    const yydiagnostic_edit *edits;
    const yydiagnostic_note *notes;
    int expected_count, edit_count, note_count;
    /* The input from offset `text_start` to `text_end`, which holds all the places; or null. */
    const char *text;
    size_t text_start, text_end;
} yydiagnostic;

#endif
