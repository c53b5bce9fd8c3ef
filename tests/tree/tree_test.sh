# Trees: their shape, their functions, errors, limits, and --parse.
. "$(dirname "$0")/../lib.sh"

HEAD='%pattern NAME /[a-z]+/
%skip /[ ]+/'

# shaped DECLARATIONS RULES TEXT TREE: the tree on one line.
shaped() {
    printf '%s\n%s\n%%%%\n%s\n' "$HEAD" "$1" "$2" >shape.y
    printf '%s' "$3" | "$PICI" -Wnone --parse=- shape.y >tree
    equal "$(tr -s ' \n' ' ' <tree)" "$4 "
}
A='(NAME "a")' B='(NAME "b")' C='(NAME "c")'
check 'a list on the left is flat' shaped '' "s: l ; l: NAME | l ',' NAME ;" a,b,c "(s $A $B $C)"
check 'a list on the right is flat' shaped '' "s: l ; l: %empty | NAME l ;" 'a b c' "(s $A $B $C)"
check 'a list can be the root' shaped '' "l: NAME | l sep NAME ; sep: ',' | ';' ;" 'a;b' "(l $A $B)"
check 'operators nest' shaped '' "e: NAME | e '+' NAME ;" a+b+c "(e (e $A \"+\" $B) \"+\" $C)"
check 'suffixes nest' shaped '' "e: NAME | e x ; x: '!' NAME ;" 'a!b!c' \
    "(e (e $A (x \"!\" $B)) (x \"!\" $C))"
check 'a ladder vanishes' shaped '' 's: a ; a: b ; b: c ; c: NAME ;' a "(s $A)"
check 'a level without an operator vanishes' shaped '' \
    "s: sum ; sum: term ('+' term)* ; term: atom ('*' atom)* ; atom: NAME ;" 'a+b*c' \
    "(s (sum $A \"+\" (term $B \"*\" $C)))"
check 'a list of one keeps its node' shaped '' "s: l ; l: x (',' x)* ; x: NAME ;" a "(s (l $A))"
check 'a rule over a literal stays' shaped '' 's: x x ; x: "yes" | NAME ;' 'yes a' "(s (x \"yes\") $A)"
check '%keep' shaped "%keep b ','" "s: a ',' ; a: b ; b: NAME ;" a, "(s (b $A) \",\")"
check '%hide' shaped "%hide p '+'" "s: p ; p: NAME '+' NAME ;" a+b "(s $A $B)"
check '%hide comes before the alias' shaped '%hide "to" %token TO "to"' 's: NAME TO ;' 'a to' "(s $A)"
check 'an underscore hides' shaped '' "s: _p _p ; _p: '<' NAME ;" '<a<b' "(s \"<\" $A \"<\" $B)"
check 'a field covers a list' shaped '' "s: NAME+[x] ';'[end] ;" 'a b;' "(s x: $A x: $B end: \";\")"
check 'an inner field wins' shaped '' "s: (NAME[x] NAME)[y] ;" 'a b' "(s x: $A y: $B)"
check 'an empty text has a root' shaped '' 's: NAME* ;' '' '(s)'

# build OPTION...
build() {
    "$PICI" -Wall "$@" -d -o tree.c "$HERE/little.y"
    ${compile:-$CC} -I. -o show tree.c "$HERE/show_tree.c"
}

printf '  fn f(a, b) { let x = 1 + 2 * (a); "\303\251\033\n"; }\npub fn g() {}\n' >valid
printf 'fn f(a b) { let x = 1 + (a; x ? y; }\n} pub fn g() { 1' >broken

prints() {
    build
    ./show sexp valid >valid.txt
    ./show json valid >valid.json
    golden tree/valid.txt valid.txt
    golden tree/valid.json valid.json
    "$PICI" --parse=valid "$HERE/little.y" | diff valid.txt -
}
check 'prints an S-expression and JSON' prints

recovers() {
    build -Dparse.recovery="$1" -Dparse.error=simple
    printf 'fn f() { a; let 1 ? + b; c; }' >muddled
    fails ./show sexp broken muddled >"$1.txt"
    golden "tree/$1.txt" "$1.txt"
}
for recovery in error-rules panic repair; do check "a tree after $recovery" recovers $recovery; done

# program BODY OPTION...: runs the statements with little.y's parser.
program() {
    printf '#include "tree.h"\n#include <assert.h>\n#include <stdlib.h>\n#include <string.h>\n' >main.c
    printf 'int main(void) { %s return 0; }\n' "$1" >>main.c
    shift
    "$PICI" -d -o tree.c "$HERE/little.y"
    $CC "$@" -o main main.c tree.c
    ./main
}

check 'depth is bounded only by memory' program '
    enum { DEPTH = 300000 };
    char *text = malloc(2 * DEPTH + 16), *at = text + sprintf(text, "fn f(){");
    memset(at, 40, DEPTH), at[DEPTH] = 49, memset(at + DEPTH + 1, 41, DEPTH);
    strcpy(at + 2 * DEPTH + 1, ";}");
    yytree *tree = yytree_parse(text, strlen(text));
    size_t deepest = 0;
    for (yywalk walk = yywalk_start(yytree_root(tree)); yywalk_next(&walk);)
        deepest = walk.depth > deepest ? walk.depth : deepest;
    assert(yytree_error_count(tree) == 0 && deepest == DEPTH + 3);
    assert(yytree_print(tree, YYTREE_JSON, fopen("/dev/null", "w")) == 0);'

check 'too long a text is refused' program '
    yytree *tree = yytree_parse("fn f(){} ", 9);
    assert(strcmp(yytree_get_error(tree, 0).message, "the input is too long for a tree") == 0);
    assert(yynode_kind(yytree_root(tree)) == YYKIND_error);
    assert(yytree_error_count(yytree_parse("fn f(){}", 8)) == 0);' -DYYTREE_MAX_LENGTH=8

check 'fields, points, skipping and the null node' program '
    const char text[] = "\357\273\277fn f() {\r\"\303\251\251\" + b;\r\n}";
    yytree *tree = yytree_parse(text, sizeof text - 1);
    yynode function = yynode_child(yytree_root(tree), 0), none = yytree_node(tree, 99);
    yynode sum = yynode_first_child(yynode_last_child(function));
    yynode right = yynode_child_by_field_name(sum, "right");
    assert(yynode_start(function) == 3 && yynode_column(function) == 1);
    assert(yynode_line(right) == 2 && yynode_column(right) == 8 && *yynode_text(right) == 98);
    assert(yynode_kind(yynode_child_by_field(sum, YYFIELD_operator)) == YYTEXT_PLUS);
    assert(yynode_next_named_sibling(yynode_first_child(sum)).index == right.index);
    assert(yytree_point_at(tree, sizeof text - 2).line == 3);
    assert(yynode_is_null(yynode_child_by_field_name(sum, "rig")));
    assert(yynode_is_null(yynode_parent(none)) && yynode_is_null(yynode_next_sibling(none)));
    assert(yynode_is_null(yynode_previous_sibling(none)) && !*yynode_name(none));
    assert(yynode_length(none) == 0 && yynode_kind(none) == YYNO_KIND);
    yywalk walk = yywalk_start(none);
    assert(!yywalk_next(&walk));
    int steps = 0;
    for (walk = yywalk_start(yytree_root(tree)); yywalk_next(&walk); steps++)
        if (walk.depth == 1)
            yywalk_skip_children(&walk);
    assert(steps == 4);
    assert(yytree_error_count(yytree_parse(NULL, 0)) == 0);
    tree = yytree_parse("\377\376f\0n\0", 6);
    assert(strstr(yytree_get_error(tree, yytree_error_count(tree) - 1).message, "UTF-16"));
    tree = yytree_read(fopen(".", "r"));
    assert(strcmp(yytree_get_error(tree, 0).message, "cannot read the input") == 0);'

starves() {
    "$PICI" -Dparse.recovery="$1" -d -o tree.c "$HERE/little.y"
    printf '#include <stddef.h>\nvoid *starved_realloc(void *, size_t);\nvoid starved_free(void *);\n' >own.h
    $CC $SANITIZE -I. -DYYTREE_REALLOC=starved_realloc -DYYTREE_FREE=starved_free -include own.h -c tree.c
    $CC $SANITIZE -I. -o starve tree.o "$HERE/starve_tree.c"
    ./starve
}
check 'without memory the result is null' starves error-rules
long check 'the same with repair' starves repair

own_lexer() {
    "$PICI" "$1" -o own.c "$HERE/own_lexer.y"
    $CC -Wall -Wextra -Werror $2 -o own own.c
    for text in '1 + 2' 1+0 '1 + + 2' '1 !' .; do ./own "$text"; done >own.txt
    golden tree/own_lexer.txt own.txt
}
check 'a lexer of your own, with values and a prefix' own_lexer --layout=split "$SANITIZE"
check 'the same from tables' own_lexer --backend=table ''

two_parsers() {
    need g++
    for name in one two; do "$PICI" -Dapi.prefix="{${name}_}" -Dapi.token.prefix="{${name}_}" -d -o $name.c "$HERE/little.y"; done
    printf '#include "one.h"\n#include "two.h"\nint main() { return one_tree_node_count(one_tree_parse("", 0)) != 1 || two_tree_error_count(two_tree_parse("?", 1)) != 1; }\n' >both.cc
    g++ -flto -Werror -x c++ -o both one.c two.c both.cc
    ./both
}
long check 'two parsers share a program' two_parsers

compiles_cleanly() {
    need gcc g++ clang clang++
    for options in '' '--backend=table --locations' '--layout=split -Dparse.recovery=repair' \
        '-O0 -t -Dparse.recovery=panic -Dparse.lac=full'; do
        "$PICI" $options -o tree.c "$HERE/little.y"
        for compiler in 'gcc -std=c99 -O2 -Wconversion -Wshadow -Wcast-qual' 'clang -Wconversion' \
            'g++ -x c++ -std=c++20 -Wold-style-cast -Wuseless-cast' 'clang++ -x c++ -std=c++11'; do
            $compiler -Wall -Wextra -pedantic -Werror -c tree.c
        done
    done
}
long check 'compiles without warnings as C and C++' compiles_cleanly

# refused DECLARATION MESSAGE
refused() {
    printf '%%define api.tree\n%s\n%%%%\ns: "a" ;\n' "$1" >refused.y
    fails "$PICI" -o refused.c refused.y 2>messages
    contains messages "refused.y:2:$2"
}
check 'refuses push' refused '%define api.push-pull push' "9: error: 'api.push-pull' does not go with"
check 'refuses a location type' refused '%define api.location.type {int}' "9: error: 'api.location.type'"
check 'refuses custom messages' refused '%define parse.error custom' "9: error: 'parse.error' does not"
check 'refuses freestanding' refused '%define api.freestanding' "9: error: 'api.freestanding' does not"
check 'refuses an unknown symbol' refused '%hide t' "7: error: 't' is undefined"
check 'refuses a contradiction' refused '%hide s %keep s' "15: error: 's' is in both %hide and %keep"

# has_style DECLARATIONS ACTION COUNT: 1 if the errors are rich.
has_style() {
    printf '%%define api.tree\n%s\n%s\n%%%%\ns: NAME %s ;\n' "$HEAD" "$1" "$2" >style.y
    "$PICI" -d -o style.c style.y
    equal "$(grep -c '^typedef struct yydiagnostic {' style.h || :)" "$3"
}
check 'errors are rich without actions' has_style '' '' 1
check 'errors are not rich with actions' has_style '' '{ }' 0
check 'errors are rich with words for them' has_style '%describe s "it"' '{ }' 1

parse_reports_errors() {
    fails "$PICI" --parse=broken "$HERE/little.y" >tree 2>messages
    contains messages 'broken:1:7: error: '
    equal "$(cat tree)" ''
    fails "$PICI" --parse=absent "$HERE/little.y" 2>messages
    contains messages 'absent: error: cannot read the file'
    fails "$PICI" --parse=valid "$HERE/own_lexer.y" 2>messages
    contains messages '--parse needs the built-in scanner'
}
check '--parse reports errors' parse_reports_errors

parse_warns_of_actions() {
    cat >actions.y <<'GRAMMAR'
%token TYPE
%pattern NUMBER /[0-9]+/ { $$ = atoi(YYCSTRING); }
%pattern NAME /[a-z]+/ { if (is_type(YYCSTRING)) return TYPE; }
%skip /[ \n]+/
%%
s: (NUMBER | NAME | TYPE)* ;
GRAMMAR
    echo 1 | "$PICI" --parse=- actions.y >tree 2>messages
    equal "$(cat messages)" ''
    printf '1\n a b' | "$PICI" --parse=- actions.y >tree 2>messages
    equal "$(grep -c warning messages)" 1
    contains messages 'actions.y:3:24: warning: --parse does not run this action'
    contains messages '<stdin>:2:2'
}
check '--parse says where an action would have mattered' parse_warns_of_actions
