/* Each default name is a stem and a suffix. The stem comes from the parser's name if that is given,
 * else from the file prefix, else it is "y" for yacc, else the grammar's name without its folder.
 */
#include "cli/file_names.h"

#include "system/files.h"

#include <string.h>

/* From the last dot; the empty string at the end of the path if there is none. */
static const char *extension_of(const char *path)
{
    const char *dot = strrchr(base_name(path), '.');
    return dot != NULL ? dot : path + strlen(path);
}

static const char *without_extension(Arena *arena, const char *path)
{
    return arena_string(arena, path, (size_t)(extension_of(path) - path));
}

/* `from` and `to` are a small letter and its capital. */
static const char *swap_letters(Arena *arena, const char *text, const char *from, const char *to)
{
    char *copy = arena_string(arena, text, strlen(text));
    for (char *at = strpbrk(copy, from); at != NULL; at = strpbrk(at + 1, from))
        *at = to[*at == from[1]];
    return copy;
}

static const char *first_given(const char *preferred, const char *otherwise)
{
    return preferred != NULL ? preferred : otherwise;
}

const char *grammar_stem(Arena *arena, const Options *options)
{
    const char *path = options->grammar_path;
    return strcmp(path, "-") == 0 ? "y" : without_extension(arena, base_name(path));
}

static const char *default_parser_name(Arena *arena, const Options *options,
                                       const Settings *settings)
{

    const char *stem = first_given(settings->files.file_prefix, options->file_prefix);
    const char *extension = extension_of(options->grammar_path);
    stem = first_given(stem, settings->yacc ? "y" : grammar_stem(arena, options));
    if (settings->cxx.is_language && !settings->yacc &&
        (extension[0] == '\0' || strcmp(extension, ".y") == 0))
        return arena_printf(arena, "%s.tab.cc", stem);
    return arena_printf(
        arena, "%s.tab%s", stem,
        settings->yacc || extension[0] == '\0' ? ".c" : swap_letters(arena, extension, "yY", "cC"));
}

static const char *default_header_name(Arena *arena, const char *parser)
{
    const char *extension = extension_of(parser);
    return arena_printf(
        arena, "%s%s", without_extension(arena, parser),
        strpbrk(extension, "cC") == NULL ? ".h" : swap_letters(arena, extension, "cC", "hH"));
}

static const char *report_stem(Arena *arena, const char *parser)
{
    const char *stem = without_extension(arena, parser);
    return strcmp(extension_of(stem), ".tab") == 0 ? without_extension(arena, stem) : stem;
}

static void name_cxx_files(Arena *arena, const Settings *settings, const char *parser,
                           FileNames *names)
{
    const bool has_header = names->paths[FILE_HEADER] != NULL;
    const bool is_old = has_header && !settings->cxx.is_modern;
    const char *file = first_given(settings->cxx.location_file, has_header ? "location.hh" : "");
    if (settings->locations && settings->location_type == NULL && *file != '\0')
        names->location = is_absolute_path(file) ? file : path_beside(arena, parser, file);
    if (is_old)
        names->stack = path_beside(arena, parser, "stack.hh");
    if (is_old && names->location != NULL)
        names->position = path_beside(arena, parser, "position.hh");
}

FileNames name_files(Arena *arena, const Options *options, const Settings *settings)
{
    static const char *const suffixes[FILE_KIND_COUNT] = {
        [FILE_REPORT] = ".output", [FILE_GRAPH] = ".gv",  [FILE_NFA] = ".nfa.gv",
        [FILE_JSON] = ".json",     [FILE_HTML] = ".html",
    };
    const FileRequests *requests = &settings->files;
    const char *standard = default_parser_name(arena, options, settings);
    const char *parser =
        first_given(requests->parser_path, first_given(options->paths[FILE_PARSER], standard));
    /* Nothing can lie beside /dev/stdout. */
    const char *model = is_device_path(parser) ? standard : parser;

    FileNames names = {.paths[FILE_PARSER] = parser};
    if (requests->header || options->wanted[FILE_HEADER])
        names.paths[FILE_HEADER] =
            first_given(requests->header_path, first_given(options->paths[FILE_HEADER],
                                                           default_header_name(arena, model)));
    /* --report-file only names the report that another option asks for. */
    for (int kind = FILE_REPORT; kind < FILE_KIND_COUNT; kind++)
        if (kind == FILE_REPORT ? options->report != 0 || requests->verbose : options->wanted[kind])
            names.paths[kind] =
                first_given(options->paths[kind],
                            arena_printf(arena, "%s%s", report_stem(arena, model), suffixes[kind]));
    if (is_cxx(settings))
        name_cxx_files(arena, settings, model, &names);
    return names;
}

const char *mapped_path(Arena *arena, const Options *options, const char *path)
{
    for (int i = options->prefix_maps.count - 1; i >= 0 && path != NULL; i--) {
        const char *map = options->prefix_maps.items[i];
        const size_t length = strcspn(map, "=");
        if (strncmp(path, map, length) == 0)
            return arena_printf(arena, "%s%s", map + length + 1, path + length);
    }
    return path;
}
