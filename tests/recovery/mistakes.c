/* Makes nine kinds of human mistake in real files, and prints how often a checker's answer is
 * right: one error, at the mistake's line, whose edit undoes it.
 *
 *     mistakes lua|c|py|json CHECKER COUNT SCRATCH-FILE < list-of-files
 *
 * The checker gets the broken file and then the whole one. SHOW=1 prints each wrong answer. */
#include "base/text.h"
#include "base/vector.h"
#include "system/files.h"

#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { KINDS = 9, MOST_BYTES = 1 << 20, TRIES_FOR_EACH = 30 };

typedef enum { DOUBLE, DROP, SWAP, CHANGE, STRAY } Slip;

/* A blank stands on both sides of each of the words. */
typedef struct {
    const char *title;
    Slip slip;
    const char *words;
    const char *wrong;
} Kind;

typedef struct {
    const char *name;
    const char *line_comment;
    Kind kinds[KINDS];
} Language;

static const Language languages[] = {
    {"lua",
     "--",
     {{"an extra )", DOUBLE, " ) ", ")"},
      {"a missing then or do", DROP, " then do ", ""},
      {"a missing ), ] or }", DROP, " ) ] } ", ""},
      {"a missing comma", DROP, " , ", ""},
      {"a missing end", DROP, " end ", ""},
      {"two letters swapped", SWAP,
       " and break do else elseif end false for function goto if in local nil not or repeat "
       "return then true until while ",
       ""},
      {"!= for ~=", CHANGE, " ~= ", "!="},
      {"= for ==", CHANGE, " == ", "="},
      {"a stray character", STRAY, "", "@$`?!\\"}}},
    {"c",
     "//",
     {{"an extra )", DOUBLE, " ) ", ")"},
      {"a missing ;", DROP, " ; ", ""},
      {"a missing ) or ]", DROP, " ) ] ", ""},
      {"a missing comma", DROP, " , ", ""},
      {"a missing }", DROP, " } ", ""},
      {"two letters swapped", SWAP,
       " break case char const continue default do double else enum for goto if int long return "
       "sizeof static struct switch typedef unsigned void while ",
       ""},
      {"~= for !=", CHANGE, " != ", "~="},
      {"= for ==", CHANGE, " == ", "="},
      {"a stray character", STRAY, "", "@$`\\"}}},
    {"py",
     "#",
     {{"an extra )", DOUBLE, " ) ", ")"},
      {"a missing colon", DROP, " : ", ""},
      {"a missing )", DROP, " ) ", ""},
      {"a missing comma", DROP, " , ", ""},
      {"a missing ] or }", DROP, " ] } ", ""},
      {"two letters swapped", SWAP,
       " and as class def elif else except finally for from if import in is lambda not or raise "
       "return try while with yield ",
       ""},
      {"<> for !=", CHANGE, " != ", "<>"},
      {"= for ==", CHANGE, " == ", "="},
      {"a stray character", STRAY, "", "$`?!"}}},
    {"json",
     "//",
     {{"an extra ]", DOUBLE, " ] ", "]"},
      {"a missing colon", DROP, " : ", ""},
      {"a missing ]", DROP, " ] ", ""},
      {"a missing comma", DROP, " , ", ""},
      {"a missing }", DROP, " } ", ""},
      {"two letters swapped", SWAP, " true false null ", ""},
      {"= for :", CHANGE, " : ", "="},
      {"; for ,", CHANGE, " , ", ";"},
      {"a stray character", STRAY, "", "@$`?!\\"}}}};

typedef struct {
    const char *path;
    const char *text;
} File;

typedef struct {
    File file;
    int start, end, line;
} Word;

typedef VECTOR(Word) WordList;

typedef struct {
    Arena *arena;
    const Language *language;
    const char *checker;
    const char *scratch;
    uint64_t seed;
} Bench;

/* A broken text, and what the right answer holds. */
typedef struct {
    const char *text;
    const char *message;
    const char *advice;
} Mistake;

static int draw(Bench *bench, int count)
{
    bench->seed = bench->seed * 6364136223846793005U + 1442695040888963407U;
    return (int)(bench->seed >> 33) % count;
}

static const char *past(const char *at, const char *end)
{
    const char *found = strstr(at, end);
    return found != NULL ? found + strlen(end) : at + strlen(at);
}

/* Lua's [==[ ... ]==], or else `at`. */
static const char *past_long_bracket(Arena *arena, const char *at)
{
    const int level = *at == '[' ? (int)strspn(at + 1, "=") : 0;
    if (*at != '[' || at[level + 1] != '[')
        return at;
    return past(at, arena_printf(arena, "]%.*s]", level, at + 1));
}

static const char *past_comment(const Bench *bench, const char *at)
{
    const bool is_lua = bench->language == languages;
    if (*bench->language->line_comment == '#')
        return *at == '#' ? at + strcspn(at, "\n") : at;
    if (!is_lua && strncmp(at, "/*", 2) == 0)
        return past(at + 2, "*/");
    if (strncmp(at, bench->language->line_comment, 2) != 0 && (is_lua || *at != '#'))
        return at;
    if (is_lua && past_long_bracket(bench->arena, at + 2) != at + 2)
        return past_long_bracket(bench->arena, at + 2);
    while (*at != '\0' && (*at != '\n' || (!is_lua && at[-1] == '\\')))
        at = !is_lua && strncmp(at, "/*", 2) == 0 ? past(at + 2, "*/") : at + 1;
    return at;
}

static const char *past_word(const Bench *bench, const char *at)
{
    static const char signs[] = "=<>!~+-*/&|.:%^";
    const char *start = at;
    if (strncmp(at, "\"\"\"", 3) == 0 || strncmp(at, "'''", 3) == 0)
        return past(at + 3, *at == '"' ? "\"\"\"" : "'''");
    if (*at == '"' || *at == '\'') {
        for (at++; *at != '\0' && *at != *start; at++)
            at += *at == '\\' && at[1] != '\0';
        return at + (*at != '\0');
    }
    if (bench->language == languages && past_long_bracket(bench->arena, at) != at)
        return past_long_bracket(bench->arena, at);
    while (isalnum((unsigned char)*at) || *at == '_' ||
           (*at == '.' && isdigit((unsigned char)*start)))
        at++;
    while (*at != '\0' && strchr(signs, *start) != NULL && strchr(signs, *at) != NULL &&
           past_comment(bench, at) == at && (at == start || *start != ':' || *at == ':'))
        at++;
    return at + (at == start);
}

static void add_words(const Bench *bench, WordList *words, File file)
{
    int line = 1;
    for (const char *at = file.text; *at != '\0';) {
        const char *end = isspace((unsigned char)*at) ? at + 1 : past_comment(bench, at);
        if (end == at) {
            end = past_word(bench, at);
            PUSH(bench->arena, words,
                 (Word){file, (int)(at - file.text), (int)(end - file.text), line});
        }
        for (; at < end; at++)
            line += *at == '\n';
    }
}

static const char *check(const Bench *bench, Arena *arena, const char *path, const char *whole)
{
    const char *command = arena_printf(arena, "'%s' '%s' '%s' 2>&1", bench->checker, path, whole);
    FILE *pipe = popen(command, "r"); /* NOLINT(cert-env33-c): running the checker is the job. */
    Text output = {.arena = arena};
    for (int byte; pipe != NULL && (byte = getc(pipe)) != EOF;)
        text_char(&output, (char)byte);
    if (pipe == NULL)
        exit(1);
    return pclose(pipe) == 0 && strstr(text_string(&output), ": error: ") == NULL
               ? NULL
               : text_string(&output);
}

/* A line that loses its only word goes too. */
static Mistake make_mistake(Bench *bench, Arena *arena, const Kind *kind, Word word)
{
    const char *text = word.file.text;
    const char *right = arena_string(arena, text + word.start, (size_t)(word.end - word.start));
    const char *wrong = kind->wrong;
    Mistake mistake = {.message = "", .advice = arena_printf(arena, "replace with '%s'\n", right)};
    if (kind->slip == DOUBLE || kind->slip == STRAY) {
        const char sign = wrong[draw(bench, (int)strlen(wrong))];
        wrong = kind->slip == DOUBLE || draw(bench, 2) ? arena_printf(arena, "%s%c", right, sign)
                                                       : arena_printf(arena, "%c %s", sign, right);
        mistake.message = arena_printf(arena, "unexpected '%c'", sign);
        mistake.advice = "remove this\n";
    } else if (kind->slip == SWAP) {
        char *swapped = arena_string(arena, right, strlen(right));
        const int at = draw(bench, (int)strlen(right) - 1);
        swapped[at] = right[at + 1];
        swapped[at + 1] = right[at];
        wrong = swapped;
    } else if (kind->slip == DROP) {
        int start = word.start;
        const int end = word.end + (int)strspn(text + word.end, " \t\r");
        while (start > 0 && (text[start - 1] == ' ' || text[start - 1] == '\t'))
            start--;
        if (text[end] == '\n' && (start == 0 || text[start - 1] == '\n'))
            word = (Word){word.file, start, end + 1, word.line};
        else if (isalnum((unsigned char)text[word.end]) || text[word.end] == '_')
            wrong = " ";
        mistake.advice = arena_printf(arena, "insert '%s'", right);
    }
    mistake.text = arena_printf(arena, "%.*s%s%s", word.start, text, wrong, text + word.end);
    return mistake;
}

static bool is_right(const char *output, const Mistake *mistake, int line)
{
    const char *error = strstr(output, ": error: ");
    const char *place = error;
    for (int colons = 0; error != NULL && place > output && colons < 2;)
        colons += *--place == ':';
    return error != NULL && strstr(error + 1, ": error: ") == NULL &&
           strtol(place + 1, NULL, 10) == line && strstr(error, "the repair goes on") == NULL &&
           strstr(error, mistake->message) != NULL && strstr(error, mistake->advice) != NULL;
}

/* Only mistakes that are syntax errors count. Returns the share of right answers, or -1. */
static double try_kind(Bench *bench, const Kind *kind, const WordList *words, int count)
{
    WordList targets = {0};
    int tried = 0;
    int right = 0;
    for (const Word *word = words->items; word < words->items + words->count; word++) {
        char spaced[24];
        snprintf(spaced, sizeof spaced, " %.*s ", word->end - word->start,
                 word->file.text + word->start);
        if (kind->slip == STRAY || strstr(kind->words, spaced) != NULL)
            PUSH(bench->arena, &targets, *word);
    }
    for (int i = 0; i < count * TRIES_FOR_EACH && tried < count && targets.count > 0; i++) {
        Arena *arena = arena_child(bench->arena);
        const Word word = targets.items[draw(bench, targets.count)];
        const Mistake mistake = make_mistake(bench, arena, kind, word);
        FILE *file = fopen(bench->scratch, "wb");
        if (file == NULL || fputs(mistake.text, file) < 0 || fclose(file) != 0)
            exit(1);
        const char *output = check(bench, arena, bench->scratch, word.file.path);
        tried += output != NULL;
        if (output != NULL && is_right(output, &mistake, word.line))
            right++;
        else if (output != NULL && getenv("SHOW") != NULL)
            printf("--- %s at %s:%d: %s\n%.1200s", kind->title, word.file.path, word.line,
                   mistake.advice, output);
        arena_free(arena);
    }
    printf("  %-24s %6d %7.1f%%\n", kind->title, tried, tried > 0 ? 100.0 * right / tried : 0);
    return tried > 0 ? 100.0 * right / tried : -1;
}

static WordList read_files(const Bench *bench)
{
    WordList words = {0};
    int listed = 0;
    int used = 0;
    for (char line[4096]; fgets(line, sizeof line, stdin) != NULL; listed++) {
        const char *path = arena_string(bench->arena, line, strcspn(line, "\n"));
        Text text = {.arena = bench->arena};
        if (strchr(path, '\'') == NULL && read_file(&text, path, MOST_BYTES) == 0 &&
            text.length < MOST_BYTES && check(bench, bench->arena, path, path) == NULL) {
            add_words(bench, &words, (File){path, text_string(&text)});
            used++;
        }
    }
    printf("%s: %d of %d files parse, with %d tokens\n", bench->language->name, used, listed,
           words.count);
    return words;
}

int main(int argc, char **argv)
{
    const Language *language = languages;
    while (argc == 5 && language < languages + COUNT_OF(languages) &&
           strcmp(language->name, argv[1]) != 0)
        language++;
    if (argc != 5 || language == languages + COUNT_OF(languages)) {
        fputs("usage: mistakes lua|c|py|json CHECKER COUNT SCRATCH-FILE < list-of-files\n", stderr);
        return 1;
    }
    Bench bench = {arena_create(NULL), language, argv[2], argv[4], 1};
    const WordList words = read_files(&bench);
    double sum = 0;
    int kinds = 0;
    for (int i = 0; i < KINDS && words.count > 0; i++) {
        const double share =
            try_kind(&bench, &language->kinds[i], &words, (int)strtol(argv[3], NULL, 10));
        sum += share >= 0 ? share : 0;
        kinds += share >= 0;
    }
    if (kinds > 0)
        printf("  %-31s %7.1f%%\n", "mean of the kinds", sum / kinds);
    arena_free(bench.arena);
    return kinds == 0;
}
