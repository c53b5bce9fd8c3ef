# %fallback in generated parsers, and in pici's own runs of a grammar.
. "$(dirname "$0")/../lib.sh"

GRAMMAR=$HERE/soft_keywords.y

# build CFLAGS OPTIONS...
build() {
    flags=$1
    shift
    "$PICI" -Werror "$@" -o soft.c "$GRAMMAR"
    $CC -Wall -Wextra -Werror $flags -o soft soft.c
}

# answers INPUT EXPECTED
answers() {
    equal "$(echo "$1" | ./soft 2>&1 | tr '\n' '|')" "$2"
}

tells_keywords_from_names() {
    build "$@"
    answers 'async async; of = a_very_long_keyword;' 'async async|set of|to a_very_long_keyword|'
    answers 'import as as as; drop x as!;' 'import as|as as|first x|drop as|'
    answers 'async = x;' "syntax error, unexpected '=', expecting name|"
    answers 'x = import;' 'syntax error, unexpected import, expecting name|'
    answers 'x as' "syntax error, unexpected as, expecting '='|"
}
check 'a keyword is a name where it cannot be itself' tells_keywords_from_names "$SANITIZE"
check 'under LALR with tables' tells_keywords_from_names '' -Dlr.type=lalr --backend=table
long check 'in many functions, with LAC' tells_keywords_from_names '' --layout=split -Dparse.lac=full

lists_real_keywords() {
    build '' -Dparse.lac=full
    answers 'import x ;' 'syntax error, unexpected '"';'"', expecting name or as|'
    answers 'drop x ;' "syntax error, unexpected ';', expecting name or '!'|"
}
check 'a message expects only the keywords that would be keywords' lists_real_keywords

repairs_with_names() {
    { echo '%insert-cost 2 NAME %insert-value { $$ = (char *)calloc(1, 1); } <text>' && cat "$GRAMMAR"; } |
        sed '1s/<text>/NAME "async" "as"/' >repaired.y
    GRAMMAR=repaired.y build '' -Dparse.recovery=repair
    answers 'x = ; y = z; a = b;' "syntax error, missing name before ';'|set x|to |set y|to z|set a|to b|"
}
check 'repair inserts no keyword for a name' repairs_with_names

works_with_own_lexer() {
    cat >own.y <<'END'
%code { int yylex(void); static void yyerror(const char *message) { (void)message; } }
%token NAME KEY
%fallback NAME KEY
%%
start: KEY NAME '.' NAME;
%%
int yylex(void) { static const int tokens[] = {KEY, KEY, '.', KEY, 0}; static int i; return tokens[i++]; }
int main(void) { return yyparse(); }
END
    "$PICI" -Werror -o own.c own.y
    $CC -o own own.c
    ./own
    "$PICI" --strip own.y >stripped.y
    contains stripped.y '%fallback NAME KEY'
}
check 'with a yylex of your own' works_with_own_lexer

runs_inside_pici() {
    echo 'async async; drop x as!;' | "$PICI" --parse=- "$GRAMMAR" | tr -s ' \n' ' ' >tree
    contains tree '(statement "async" (NAME "async"))'
    contains tree '(subject (NAME "x") (NAME "as"))'
    echo '"drop" NAME' | fails "$PICI" --interpret "$GRAMMAR" >trace 2>&1
    contains trace "; expected \"name\" '!'"
    "$PICI" --report=all --graph --html -o reported.c "$GRAMMAR"
}
check 'pici parses, traces and reports it' runs_inside_pici

expands_with_a_warning() {
    "$PICI" --expand "$GRAMMAR" >plain.y 2>messages
    contains messages 'plain yacc has no %fallback'
    "$PICI" -Werror plain.y
}
check 'its expansion keeps the types, and says what it loses' expands_with_a_warning

# says STATUS DECLARATIONS MESSAGE
says() {
    printf '%s\n%%%%\ns: A;\n' "$2" >said.y
    exits "$1" "$PICI" said.y 2>messages
    contains messages "$3"
}

names_mistakes() {
    says 1 '%fallback A' 'expected a keyword'
    says 1 '%fallback B A %fallback C A' "said.y:1:27: error: 'A' already falls back to 'B'"
    says 1 '%fallback B A %fallback C B' "'A' falls back to 'B', which falls back itself"
    says 1 '%fallback A A' 'which falls back itself'
    says 1 '%fallback A error' "'error' cannot serve in %fallback"
    says 1 '%token <a> A <b> B %fallback B A' "'A' has the type <a>, but falls back to 'B', which has <b>"
    says 1 '%fallback B A %define lr.type slr' "which 'lr.type slr' lacks"
    says 0 '%fallback B A %destructor { f($$); } B' "unused value: \$1; 'A' has a value like 'B'"
    says 0 '%token A "+" %fallback B A %pattern B /b/ { f(); }' 'no action of B matches "+"'
}
check 'mistakes are named' names_mistakes
