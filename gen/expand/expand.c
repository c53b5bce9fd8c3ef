/* Inlining comes last. Until then an %inline rule is a nonterminal like any other, so its actions
 * are checked once, and as they were written. */
#include "expand/expand.h"

#include "expand/inlining.h"
#include "expand/substitute.h"
#include "expand/values.h"
#include "grammar/checks.h"
#include "grammar/cxx_settings.h"
#include "grammar/fallback.h"
#include "grammar/include_depth.h"
#include "grammar/indentation.h"
#include "grammar/references.h"
#include "grammar/tree_settings.h"

const Grammar *expand_grammar(Draft *draft, const WrittenRules *written)
{
    substitute_forms(draft, written);
    if (draft->is_over_limit)
        return NULL;
    variables_apply(&draft->variables, draft->union_span, &draft->grammar->settings);
    if (draft->rules.count == 0)
        return NULL;
    if (!draft->is_cut_short)
        check_symbols(draft);
    check_fallbacks(draft);
    resolve_actions(draft);
    apply_tree_settings(draft);
    if (draft->is_cut_short)
        return NULL;
    apply_cxx_settings(draft);
    check_indentation(draft);
    apply_include_depth(&draft->variables, draft->grammar);
    assign_hooks(draft);
    if (draft->has_forms)
        provide_values(draft);
    check_tag_hooks(draft);
    check_rules(draft);
    warn_of_lost_keyword_values(draft);
    if (draft->has_forms && diag_error_count(draft->diag) == 0)
        inline_rules(draft);
    return draft->is_over_limit ? NULL : grammar_finish(draft);
}
