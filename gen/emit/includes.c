/* A macro that a header defines is undone afterwards, and a type or function is declared under
 * another name. Only the names that C and POSIX give to these headers are guarded, as three lines
 * for every token would bury the output. NULL cannot be: each later header defines it anew. */
#include "emit/includes.h"

#include "base/compiler.h"
#include "base/text.h"
#include "emit/c_text.h"
#include "grammar/token_names.h"

#include <string.h>

static const char *const library_macro_prefixes[] = {"_",   "EXIT_", "FD_",     "L_",
                                                     "LC_", "P_",    "RENAME_", "SEEK_"};
static const char *const library_macro_suffixes[] = {"_ENDIAN", "_FILENO", "_MAX", "_MIN"};
static const char *const library_macros[] = {
    "BUFSIZ",     "BYTE_ORDER", "CHAR_BIT",    "UNALIGNED",    "WEOF",      "NFDBITS",
    "WCONTINUED", "WEXITED",    "WEXITSTATUS", "WIFCONTINUED", "WIFEXITED", "WIFSIGNALED",
    "WIFSTOPPED", "WNOHANG",    "WNOWAIT",     "WSTOPPED",     "WSTOPSIG",  "WTERMSIG",
    "WUNTRACED",  "errno",      "offsetof",    "unreachable"};
static const char *const library_declarations[] = {
    "FILE",   "abort",  "abs",    "basename", "div",   "exit",    "getchar", "getenv", "getline",
    "gets",   "index",  "perror", "printf",   "putc",  "putchar", "puts",    "rand",   "random",
    "remove", "rename", "rewind", "rindex",   "scanf", "select",  "sprintf", "strcat", "strcmp",
    "strcpy", "strlen", "system", "uint",     "ulong", "ushort"};

static bool is_listed_name(const char *name, const char *const *names, int count)
{
    for (int i = 0; i < count; i++) {
        if (strcmp(name, names[i]) == 0)
            return true;
    }
    return false;
}

/* <errno.h> may define any name of this form, and EOF has it too. */
static bool is_errno_name(const char *name)
{
    return name[0] == 'E' && strlen(name) > 2 &&
           strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789") == strlen(name) &&
           !is_listed_name(name, (const char *const[]){"ELSE", "END"}, 2);
}

static bool is_library_macro(const char *name)
{
    for (int i = 0; i < COUNT_OF(library_macro_prefixes); i++) {
        if (strncmp(name, library_macro_prefixes[i], strlen(library_macro_prefixes[i])) == 0)
            return true;
    }
    const char *suffix = strrchr(name, '_');
    if (suffix != NULL &&
        is_listed_name(suffix, library_macro_suffixes, COUNT_OF(library_macro_suffixes)))
        return true;
    return is_errno_name(name) || is_listed_name(name, library_macros, COUNT_OF(library_macros));
}

const char *includes_guarded(Arena *arena, const Grammar *grammar, const char *text)
{
    Text before = {.arena = arena};
    Text after = {.arena = arena};
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const char *identifier = grammar->symbols[token].identifier;
        if (identifier == NULL || !c_is_identifier(identifier))
            continue;
        const char *name = arena_printf(arena, "%s%s", grammar->settings.token_prefix, identifier);
        const bool is_declared =
            is_listed_name(name, library_declarations, COUNT_OF(library_declarations));
        if (!is_declared && !is_library_macro(name))
            continue;
        text_printf(&before, "#pragma push_macro(\"%s\")\n#undef %s\n", name, name);
        if (is_declared)
            text_printf(&before, "#define %s yylibrary_%s\n", name, name);
        text_printf(&after, "#undef %s\n#pragma pop_macro(\"%s\")\n", name, name);
    }
    return arena_printf(arena, "%s%s%s", text_string(&before), text, text_string(&after));
}

const char *includes_name(Arena *arena, const Grammar *grammar, const char *name)
{
    return has_token_named(grammar, name) ? arena_printf(arena, "yylibrary_%s", name) : name;
}
