#include "emit/scanner/layers.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/lists.h"
#include "emit/scanner/keywords.h"
#include "interpret/text_layout.h"

#include <string.h>

bool grammar_names_macro(const Grammar *grammar, const char *name)
{
    const Source *source = grammar->source;
    for (int at = 0; at < source->length; at++) {
        if (source->text[at] == name[0] && strncmp(source->text + at, name, strlen(name)) == 0)
            return true;
    }
    return false;
}

ScanLayers scan_layers(const Grammar *grammar)
{
    return (ScanLayers){grammar_names_macro(grammar, "YYEMIT"), has_indentation(grammar)};
}

ScanSignature scan_signature(Arena *arena, const Settings *settings)
{
    const bool located = settings->locations;
    const char *names = and_names(arena, &settings->parse_parameters);
    Text unused = {.arena = arena};
    text_printf(&unused, "(void)yyinput; (void)yyvalue;%s", located ? " (void)yyplace;" : "");
    for (int i = 0; i < settings->parse_parameters.count; i++)
        text_printf(&unused, " (void)%s;", settings->parse_parameters.items[i].name);
    const char *error_arguments = arena_printf(
        arena, "%s%s, yymessage", yyerror_takes_location(settings) ? ", yyplace" : "", names);
    return (ScanSignature){
        .parameters = arena_printf(arena, "yyscan_state *yyinput, YYSTYPE *yyvalue%s%s",
                                   located ? ", YYLTYPE *yyplace" : "",
                                   and_declarations(arena, &settings->parse_parameters)),
        .arguments = arena_printf(arena, "yyinput, yyvalue%s%s", located ? ", yyplace" : "", names),
        .unused = text_string(&unused),
        .error_arguments = without_and(error_arguments, "")};
}

static const char *bracket_cases(Arena *arena, const Grammar *grammar, bool by_code)
{
    Text cases = {.arena = arena};
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        const int step = grammar->lexicon.indentation.bracket_steps[token];
        if (step != 0)
            text_printf(&cases, "    case %s: return %d;\n",
                        by_code ? scan_token_code(arena, grammar, token)
                                : arena_printf(arena, "%d", token),
                        step);
    }
    return text_string(&cases);
}

static const char *block_starter_tests(Arena *arena, const Grammar *grammar)
{
    const bool *is_starter = find_block_starters(arena, grammar);
    Text tests = {.arena = arena};
    for (SymbolId token = 0; token < grammar->token_count; token++) {
        if (is_starter[token])
            text_printf(&tests, " || yycode == %s", scan_token_code(arena, grammar, token));
    }
    return text_string(&tests);
}

static void add_indentation_layer(Text *out, const Grammar *grammar, const char *source)
{
    Arena *arena = out->arena;
    const Indentation *indentation = &grammar->lexicon.indentation;
    const ScanSignature signature = scan_signature(arena, &grammar->settings);
    const Hole holes[] = {{"runtime", embedded_text("runtime/scanner/indentation.h")},
                          {"brackets", embedded_text("runtime/scanner/brackets.h")},
                          {"code_steps", bracket_cases(arena, grammar, true)},
                          {"symbol_steps", bracket_cases(arena, grammar, false)},
                          {"block_starters", block_starter_tests(arena, grammar)},
                          {"source", source},
                          {"parameters", signature.parameters},
                          {"arguments", signature.arguments},
                          {"unused", signature.unused},
                          {"error_arguments", signature.error_arguments},
                          {"indent", scan_token_code(arena, grammar, indentation->indent)},
                          {"dedent", scan_token_code(arena, grammar, indentation->dedent)},
                          {"newline", scan_token_code(arena, grammar, indentation->newline)},
                          {"error_code", scan_token_code(arena, grammar, SYMBOL_ERROR)},
                          {0}};
    template_fill(out, "templates/scanner/indentation.c.in", holes);
}

const char *scan_layer_functions(Arena *arena, const Grammar *grammar)
{
    const ScanLayers layers = scan_layers(grammar);
    const ScanSignature signature = scan_signature(arena, &grammar->settings);
    const char *source = "yyscan_match";
    Text out = {.arena = arena};
    if (layers.emits) {
        source = layers.indents ? "yyscan_dequeue" : "yyscan";
        const Hole holes[] = {{"name", source},
                              {"parameters", signature.parameters},
                              {"arguments", signature.arguments},
                              {0}};
        template_fill(&out, "templates/scanner/queue.c.in", holes);
    }
    if (layers.indents)
        add_indentation_layer(&out, grammar, source);
    if (has_scan_layers(layers))
        text_add(&out, embedded_text("runtime/scanner/unread.h"));
    return text_string(&out);
}
