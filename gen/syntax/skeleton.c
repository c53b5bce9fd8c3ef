/* A build that makes its grammar from another file may pass a few lines of m4 that rename the file
 * in #line directives and then include Bison's C skeleton. This reads just enough m4 to tell that a
 * file does nothing else. */
#include "syntax/skeleton.h"

#include "syntax/cursor.h"
#include "system/files.h"

#include <string.h>

enum { LONGEST_SKELETON = 64 * 1024 };

static bool is_one_of(const char *word, size_t length, const char *const *names)
{
    while (*names != NULL && (strlen(*names) != length || strncmp(*names, word, length) != 0))
        names++;
    return *names != NULL;
}

static size_t word_length(const char *at)
{
    size_t length = 0;
    while (continues_c_word(at[length]))
        length++;
    return length;
}

/* From after a '(' to its ')', which no [quote] hides; NULL if there is none. */
static const char *end_of_arguments(const char *at)
{
    for (int quotes = 0, depth = 0; *at != '\0'; at++) {
        quotes += (*at == '[') - (*at == ']');
        if (quotes == 0)
            depth += (*at == '(') - (*at == ')');
        if (depth < 0)
            return at;
    }
    return NULL;
}

/* Without its quotes and folder. */
static bool first_argument_is_one_of(const char *arguments, const char *const *names)
{
    const char *begin = arguments + strspn(arguments, " \t\n[");
    const char *end = begin + strcspn(begin, "],");
    const char *name = end;
    while (name > begin && name[-1] != '/')
        name--;
    return is_one_of(name, (size_t)(end - name), names);
}

static bool calls_only_text_macros(const char *at)
{
    static const char *const harmless[] = {
        "b4_flag_if", "b4_sync_end", "b4_sync_start", "m4_bpatsubst", "m4_bpatsubsts",
        "m4_bregexp", "m4_defn",     "m4_dquote",     "m4_if",        "m4_ifval",
        "m4_index",   "m4_quote",    "m4_substr",     "m4_translit",  NULL};
    while (*at != '\0') {
        const size_t length = word_length(at);
        const bool is_macro = strncmp(at, "m4_", 3) == 0 || strncmp(at, "b4_", 3) == 0;
        if (is_macro && at[length] == '(' && !is_one_of(at, length, harmless))
            return false;
        at += length > 0 ? length : 1;
    }
    return true;
}

static bool defines_line_macro(const char *arguments)
{
    static const char *const line_macros[] = {"b4_syncline", "b4_sync_start", NULL};
    const char *body = strchr(arguments, ',');
    return first_argument_is_one_of(arguments, line_macros) && body != NULL &&
           (strstr(body, "b4_sync_start") != NULL || strstr(body, "line ") != NULL) &&
           calls_only_text_macros(body);
}

static bool only_renames_lines(Arena *arena, const char *at)
{
    static const char *const comments[] = {"dnl", "m4_dnl", NULL};
    static const char *const definers[] = {"m4_define", "m4_pushdef", NULL};
    static const char *const includers[] = {"m4_include", "m4_sinclude", NULL};
    static const char *const c_skeletons[] = {"c-skel.m4", "yacc.c", NULL};
    bool includes_c = false;
    while (*(at += strspn(at, " \t\r\n")) != '\0') {
        const size_t length = word_length(at);
        if (*at == '#' || is_one_of(at, length, comments)) {
            at += strcspn(at, "\n");
            continue;
        }
        const char *end = at[length] == '(' ? end_of_arguments(at + length + 1) : NULL;
        if (end == NULL)
            return false;
        const char *arguments =
            arena_string(arena, at + length + 1, (size_t)(end - at) - length - 1);
        if (is_one_of(at, length, includers) && first_argument_is_one_of(arguments, c_skeletons))
            includes_c = true;
        else if (!is_one_of(at, length, definers) || !defines_line_macro(arguments))
            return false;
        at = end + 1;
    }
    return includes_c;
}

/* As in Bison, a name without a folder is one of Bison's own files, and a directive's path starts
 * from the grammar's folder. NULL for the former. */
static const char *skeleton_path(Arena *arena, const char *skeleton, Span span)
{
    if (base_name(skeleton) == skeleton)
        return NULL;
    return span.source == NULL || is_absolute_path(skeleton)
               ? skeleton
               : path_beside(arena, span.source->path, skeleton);
}

Skeleton check_skeleton(Arena *arena, Diagnostics *diag, const char *skeleton, Span span)
{
    if (strcmp(skeleton, "yacc.c") == 0)
        return SKELETON_C;
    if (strcmp(skeleton, "lalr1.cc") == 0)
        return SKELETON_CXX;
    const char *path = skeleton_path(arena, skeleton, span);
    PathFacts facts = {.kind = PATH_IS_STREAM};
    int error = path != NULL ? system_inspect(path, &facts) : 0;
    Text text = {.arena = arena};
    if (facts.kind == PATH_IS_FILE && facts.size <= LONGEST_SKELETON)
        error = read_file(&text, path, LONGEST_SKELETON);
    if (strlen(text_string(&text)) == text.length &&
        only_renames_lines(arena, text_string(&text))) {
        diag_warning(diag, WARN_OTHER, span,
                     "the skeleton '%s' is not run, so #line directives keep the grammar's name",
                     skeleton);
        return SKELETON_C;
    }
    diag_error(diag, span,
               "the skeleton '%s' is not supported: pici writes only deterministic parsers, "
               "as 'yacc.c' and 'lalr1.cc' do",
               skeleton);
    if (error != 0)
        diag_note(diag, (Span){0}, "cannot read '%s': %s", path, strerror(error));
    return SKELETON_UNNAMED;
}
