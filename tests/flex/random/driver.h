/* The last section of a random scanner. Its argument says how the main text reaches it: from a file
 * in pieces of that many bytes (0 for lines), or through yy_scan_bytes, _string or _buffer. */

enum { MOST_NESTS = 3, TEXT_SIZE = 1 << 17 };

typedef struct {
    YY_BUFFER_STATE outer; /* Null if it is on the scanner's own stack. */
    FILE *file;
} Nest;

static Nest nests[MOST_NESTS];
static int nest_count;
static int starts_left;
static int blocks_held;
static char main_text[TEXT_SIZE];

#if WITH_OWN_MEMORY
#if WITH_REENTRANT
#define USE_SCANNER (void)yyscanner
#else
#define USE_SCANNER (void)0
#endif
void *yyalloc(yy_size_t size AND_TAKES_SCANNER)
{
    USE_SCANNER;
    blocks_held++;
    return malloc(size);
}

void *yyrealloc(void *block, yy_size_t size AND_TAKES_SCANNER)
{
    USE_SCANNER;
    blocks_held += block == NULL;
    return realloc(block, size);
}

void yyfree(void *block AND_TAKES_SCANNER)
{
    USE_SCANNER;
    blocks_held -= block != NULL;
    free(block);
}
#endif

static void nest(TAKES_SCANNER)
{
    OPEN_SCANNER;
    if (nest_count == MOST_NESTS)
        return;
    Nest *inner = &nests[nest_count++];
    const int kind = roll(4);
    inner->outer = kind == 0 ? NULL : YY_CURRENT_BUFFER;
    inner->file = kind <= 1 ? fopen("part.txt", "rb") : NULL;
    if (kind == 0)
        yypush_buffer_state(yy_create_buffer(inner->file, BUFFER_SIZE AND_SCANNER) AND_SCANNER);
    else if (kind == 1)
        yy_switch_to_buffer(yy_create_buffer(inner->file, BUFFER_SIZE AND_SCANNER) AND_SCANNER);
    else if (kind == 2)
        yy_scan_bytes(main_text + events % 500, roll(20) AND_SCANNER);
    else
        yy_scan_string("ab c\nab0" AND_SCANNER);
    /* flex leaves the line of a reentrant scanner's text in memory unset. */
    if (kind > 1)
        yylineno = 1;
    note_number(kind);
}

static int unnest(TAKES_SCANNER)
{
    OPEN_SCANNER;
    if (nest_count == 0)
        return 0;
    const Nest *inner = &nests[--nest_count];
    if (inner->outer == NULL) {
        yypop_buffer_state(SCANNER);
    } else {
        yy_delete_buffer(YY_CURRENT_BUFFER AND_SCANNER);
        yy_switch_to_buffer(inner->outer AND_SCANNER);
    }
    if (inner->file != NULL)
        fclose(inner->file);
    note_number(nest_count);
    return 1;
}

/* Drops what has been read ahead, and goes on from a place that does not depend on it. */
static void start_over(TAKES_SCANNER)
{
    OPEN_SCANNER;
    if (nest_count > 0 || main_file == NULL || starts_left == 0)
        return;
    starts_left--;
    fseek(main_file, roll(300), SEEK_SET);
    if (roll(2))
        yyrestart(main_file AND_SCANNER);
    else
        YY_FLUSH_BUFFER;
}

/* In the last section, yyless is another macro. With %array, flex's goes on in the array. */
static void keep_first(TAKES_SCANNER)
{
    OPEN_SCANNER;
    if (!WITH_ARRAY)
        yyless(1);
}

/* At the end of a text: goes back to the outer one, or reads the tail of the file again. */
static int go_on(TAKES_SCANNER)
{
    OPEN_SCANNER;
    if (unnest(SCANNER))
        return 1;
    if (main_file == NULL || starts_left == 0 || roll(2))
        return 0;
    starts_left--;
    fseek(main_file, -roll(30), SEEK_END);
    yyin = main_file;
    return 1;
}

#if WITH_WRAP
int yywrap(TAKES_SCANNER)
{
    puts("wrap");
    return !go_on(SCANNER);
}
#endif

static int next_token(TAKES_SCANNER)
{
#if WITH_BRIDGE
    static YYSTYPE value;
    static YYLTYPE place;
    const int token = yylex(&value, &place, yyscanner);
    note_number(value + place.first_line);
    return token;
#else
    return yylex(SCANNER);
#endif
}

static void scan_to_end(TAKES_SCANNER)
{
    int token;
    while ((token = next_token(SCANNER)) != 0 || unnest(SCANNER)) {
        note_number(token);
        note_number(yyget_lineno(SCANNER));
        if (WITH_BUFFERS && roll(90) == 0)
            start_over(SCANNER);
    }
}

static void open_main_text(const char *how AND_TAKES_SCANNER)
{
    main_file = fopen("main.txt", "rb");
    const size_t length = fread(main_text, 1, TEXT_SIZE - 2, main_file);
    rewind(main_file);
    if (how[0] <= '9') {
        piece_size = (int)strtol(how, NULL, 10);
        shows_reach = !WITH_TINY_BUFFERS || (WITH_OWN_INPUT && piece_size == 1);
        if (BUFFER_SIZE == YY_BUF_SIZE)
            yyset_in(main_file AND_SCANNER);
        else
            yy_switch_to_buffer(yy_create_buffer(main_file, BUFFER_SIZE AND_SCANNER) AND_SCANNER);
        return;
    }
    fclose(main_file);
    main_file = NULL;
    if (strcmp(how, "bytes") == 0)
        yy_scan_bytes(main_text, (int)length AND_SCANNER);
    else if (strcmp(how, "string") == 0)
        yy_scan_string(main_text AND_SCANNER);
    else
        yy_scan_buffer((char *)memcpy(main_text + TEXT_SIZE / 2, main_text, length + 2),
                       length + 2 AND_SCANNER);
    yyset_lineno(1 AND_SCANNER);
}

/* The second round shows that a scanner which has been destroyed starts afresh. */
int main(int argc, char **argv)
{
    (void)nest, (void)keep_first, (void)go_on, (void)piece_size;
    for (int round = 0; round < 2 && argc == 2; round++) {
#if WITH_REENTRANT
        yyscan_t yyscanner;
        yylex_init(&yyscanner);
#endif
        depth = 0;
        starts_left = 2;
        open_main_text(argv[1] AND_SCANNER);
        scan_to_end(SCANNER);
        if (main_file != NULL) {
            fseek(main_file, -20, SEEK_END);
            scan_to_end(SCANNER);
            fclose(main_file);
        }
        yylex_destroy(SCANNER);
        printf("\nblocks held: %d\n", blocks_held);
    }
    return 0;
}
