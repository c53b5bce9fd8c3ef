/* Chooses a forged parser's features, and asks for them. */
#include "forge.h"

#include <string.h>

/* Peels off the nonterminals that lead to no other without a token; a cycle is what stays. */
bool forge_is_cyclic(Arena *arena, const Grammar *grammar)
{
    bool *stays = NEW_ARRAY(arena, bool, grammar->symbol_count);
    bool *leads_on = NEW_ARRAY(arena, bool, grammar->symbol_count);
    const size_t size = (size_t)grammar->symbol_count * sizeof *stays;
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        leads_on[symbol] = true;
    do {
        memcpy(stays, leads_on, size);
        memset(leads_on, 0, size);
        for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count;
             rule++) {
            int solid = 0;
            for (int i = 0; i < rule->length; i++)
                solid += !grammar->symbols[rule->rhs[i]].nullable;
            for (int i = 0; i < rule->length; i++)
                if (stays[rule->rhs[i]] && solid == !grammar->symbols[rule->rhs[i]].nullable)
                    leads_on[rule->lhs] = true;
        }
    } while (memcmp(stays, leads_on, size) != 0);
    return memchr(stays, true, size) != NULL;
}

static bool has_character_tokens(const Grammar *grammar)
{
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].identifier == NULL)
            return true;
    return false;
}

static bool has_nonassoc(const Grammar *grammar)
{
    for (SymbolId token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].associativity == ASSOC_NONASSOC)
            return true;
    return false;
}

static void choose_bison_features(Features *features, const Grammar *grammar, Random *random)
{
    static const char *const reductions[] = {"most", "consistent", "accepting"};
    if (one_in(random, 3))
        features->interface = one_in(random, 3) ? INTERFACE_BOTH : INTERFACE_PUSH;
    if (one_in(random, 2))
        features->places = (PlaceStyle)(1 + random_below(random, 3));
    if (one_in(random, 2))
        features->messages = (MessageStyle)(1 + random_below(random, 3));
    if (one_in(random, 4))
        features->default_reduction = reductions[random_below(random, COUNT_OF(reductions))];
    features->lac = one_in(random, 4);
    features->destructors = one_in(random, 2);
    features->raw_tokens = one_in(random, 4) && !has_character_tokens(grammar);
}

Features forge_features(Kind kind, const Grammar *grammar, Random *random)
{
    Features features = {0};
    features.purity = (Purity)random_below(random, 3);
    features.values = (ValueStyle)random_below(random, 4);
    features.parameters = one_in(random, 3);
    features.initial_action = one_in(random, 2);
    features.hidden_names = one_in(random, 2);
    features.watches = kind != KIND_CALM && !one_in(random, 3);
    if (kind != KIND_CALM && !one_in(random, 3))
        features.effect_odds = 2 + random_below(random, 4);
    if (one_in(random, 2))
        features.initial_depth = 1 + random_below(random, 12);
    if (kind != KIND_PLAIN && kind != KIND_CALM)
        choose_bison_features(&features, grammar, random);

    if (kind == KIND_TRACED) {
        features.trace = true;
        features.most_depth = features.initial_depth = 500;
    } else if (kind == KIND_SHALLOW) {
        features.destructors = true;
        features.most_depth = 5 + random_below(random, 30);
        features.initial_depth = 1 + random_below(random, features.most_depth);
    } else if (kind == KIND_EXACT) {
        features.lac = true;
        features.default_reduction = "accepting";
    }
    features.miscounts = features.lac && has_nonassoc(grammar);
    /* Nothing else gives the location under the first symbol a value. */
    features.initial_action |= features.places == PLACES_INT;
    if (kind != KIND_EXACT && kind != KIND_CALM)
        features.frame = forge_frame_uses(&features, random);
    return features;
}

static void define_feature(Text *out, bool is_on, const char *name)
{
    if (is_on)
        text_printf(out, "#define %s\n", name);
}

static void write_prologue(Text *out, const Features *features)
{
    const bool pure = features->purity != PURE_NO;
    const bool places = features->places != PLACES_NONE;
    text_add(out, "%{\n");
    define_feature(out, pure, "PURE");
    define_feature(out, places, "LOCATIONS");
    define_feature(out, features->places == PLACES_INT, "INT_LOCATIONS");
    define_feature(out, features->places >= PLACES_OWN_RULE, "OWN_YYLLOC_DEFAULT");
    define_feature(out, places && (features->purity == PURE_FULL || (pure && features->parameters)),
                   "ERROR_HAS_PLACE");
    define_feature(out, features->parameters, "PARAMETERS");
    define_feature(out, features->interface == INTERFACE_PUSH, "PUSH");
    define_feature(out, features->interface == INTERFACE_BOTH, "PUSH_AND_PULL");
    define_feature(out, features->messages == MESSAGE_CUSTOM, "CUSTOM_MESSAGES");
    define_feature(out, features->trace, "TRACE");
    define_feature(out, features->miscounts, "MISCOUNTS");
    define_feature(out, features->effect_odds > 0, "EFFECTS");
    /* pici provides YYBACKUP only to a grammar file that names it. */
    define_feature(out, features->hidden_names && features->effect_odds > 0,
                   "HIDDEN_YYBACKUP YYBACKUP");
    if (features->initial_depth > 0)
        text_printf(out, "#define YYINITDEPTH %d\n", features->initial_depth);
    if (features->most_depth > 0)
        text_printf(out, "#define YYMAXDEPTH %d\n", features->most_depth);
    text_add(out, "#include \"prologue.h\"\n%}\n");
    text_add(out, "%code {\nint yylex(LEX_PARAMETERS);\n");
    text_add(out, "void yyerror(ERROR_PARAMETERS const char *message);\n}\n");
    forge_frame_declarations(out, features->frame);
}

static void write_symbol_code(Text *out, const Features *features)
{
    const char *place =
        features->places != PLACES_NONE ? " probe_note(\"  at\", PLACE(@$), 0);" : "";
    const char *all = features->values == VALUES_SCALAR ? "<>" : "<*>";
    if (features->destructors)
        text_printf(out, "%%destructor { probe_destroy($$);%s CHECK_PARAMETER(); } %s\n", place,
                    all);
    if (features->destructors && features->trace)
        text_printf(out, "%%printer { YYFPRINTF(yyo, \"%%llx\", $$); } %s\n", all);
    if (!features->initial_action)
        return;
    text_add(out, "%initial-action { probe_action(0); VALUE_OF($$) = probe_constant();");
    text_add(out, features->places != PLACES_NONE ? " SET_PLACE(@$, 77);" : "");
    forge_frame_start(out, features->frame);
    text_add(out, features->effect_odds > 0 ? " if (probe_chance(50, \"YYABORT\")) YYABORT;" : "");
    text_add(out, " }\n");
}

void forge_declarations(Text *out, const Features *features)
{
    static const char *const purities[] = {"false", "true", "full"};
    static const char *const interfaces[] = {"pull", "push", "both"};
    static const char *const messages[] = {"simple", "verbose", "detailed", "custom"};
    static const char *const values[] = {
        [VALUES_SCALAR] = "%define api.value.type {Value}",
        [VALUES_UNION] = "%union { Value v; char wide[24]; }",
        [VALUES_STRUCT] = "%define api.value.type {struct { Value v; }}",
        [VALUES_BY_TYPE] = "%define api.value.type union",
    };
    write_prologue(out, features);
    text_printf(out, "%s\n%%define api.pure %s\n", values[features->values],
                purities[features->purity]);
    text_printf(out, "%%define api.push-pull %s\n%%define parse.error %s\n",
                interfaces[features->interface], messages[features->messages]);
    if (features->default_reduction != NULL)
        text_printf(out, "%%define lr.default-reduction %s\n", features->default_reduction);
    text_add(out, features->lac ? "%define parse.lac full\n" : "");
    text_add(out, features->trace ? "%define parse.trace\n" : "");
    text_add(out, features->raw_tokens ? "%define api.token.raw\n" : "");
    text_add(out, features->places != PLACES_NONE ? "%locations\n" : "");
    text_add(out, features->parameters ? "%param {int *parameter}\n" : "");
    write_symbol_code(out, features);
}
