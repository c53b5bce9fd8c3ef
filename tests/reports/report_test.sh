# The text report, the graphs and JSON.
. "$(dirname "$0")/../lib.sh"

cp "$ROOT"/tests/textbook/*.y "$HERE"/*.y .

has_line() {
    grep -F -x -q -e "$2" "$1" || fail "$1 lacks the line '$2'"
}

sets_of_dragon() {
    "$PICI" --report=sets dragon.y
    for symbol in E T F; do has_line dragon.output "    FIRST($symbol) = id '('"; done
    has_line dragon.output "    FOLLOW(E) = \$end '+' ')'"
    has_line dragon.output "    FOLLOW(T) = \$end '+' '*' ')'"
    has_line dragon.output "    FOLLOW(F) = \$end '+' '*' ')'"
    "$PICI" --report=sets csx_lite.y
    equal "$(sed -n '/^Nullable/,/^FIRST/s/^    //p' csx_lite.output)" Stmts
}
check 'nullable, FIRST and FOLLOW' sets_of_dragon

items_of_list() {
    "$PICI" -Dlr.type=canonical-lr --report=itemsets,lookaheads list.y
    sed -n '/^State 0/,/^State 1/p' list.output | grep • >items
    diff - items <<'EOF'
    0 $accept: • Z $end  [$end]
    1 Z: • Z z  [$end, z]
    2  | • z  [$end, z]
EOF
}
check 'LR(1) items with closure and lookaheads' items_of_list

# same_table GRAMMAR TYPE SYMBOLS CELLS: the grid equals the one on standard input.
same_table() {
    awk -v symbols="$3" -f "$HERE/cells.awk" >expected
    equal "$(grep -c . expected)" "$4"
    "$PICI" -Dlr.type="$2" --report=table "$1.y"
    awk -v symbols="$3" -f "$HERE/cells.awk" "$1.output" | diff expected -
}

table_of_right() {
    same_table right canonical-lr "id '-' '*' \$end Expr Term Factor" 23 <<'EOF'
State  id  '-'  '*'  $end  Expr  Term  Factor
    0  s4                  1     2     3
    1                acc
    2      s5        r2
    3      r4   s6   r4
    4      r5   r5   r5
    5  s4                  7     2     3
    6  s4                        8     3
    7                r1
    8      r3        r3
EOF
}
check 'the canonical table of right.y' table_of_right

table_of_dragon() {
    same_table dragon slr "id '+' '*' '(' ')' \$end E T F" 45 <<'EOF'
State  id  '+'  '*'  '('  ')'  $end  E  T  F
    0  s5            s4              1  2  3
    1      s6                  acc
    2      r2   s7        r2   r2
    3      r4   r4        r4   r4
    4  s5            s4              8  2  3
    5      r6   r6        r6   r6
    6  s5            s4                 9  3
    7  s5            s4                    10
    8      s6             s11
    9      r1   s7        r1   r1
   10      r3   r3        r3   r3
   11      r5   r5        r5   r5
EOF
}
check 'the SLR table of dragon.y' table_of_dragon

lalr_differences() {
    "$PICI" --report=lalr dragon.y
    has_line dragon.output '    (none)'
    "$PICI" --report=lalr not_lalr.y
    sed -n '/^States where LALR/,/^State 0/p' not_lalr.output >section
    golden reports/not_lalr.lalr section
}
check 'where LALR differs from LR(1)' lalr_differences

golden_files() {
    "$PICI" --report=all --json --graph --nfa features.y 2>/dev/null
    for suffix in output json gv; do golden "reports/features.$suffix" "features.$suffix"; done
    "$PICI" --nfa list.y
    golden reports/list.nfa.gv list.nfa.gv
}
check 'golden reports' golden_files

report_words() {
    "$PICI" --report=all,none dragon.y
    [ ! -e dragon.output ] || fail 'none wrote a report'
    "$PICI" -r state,itemset,look-ahead,solved,cex --report-file=other dangling_else.y
    has_line other 'State 0'
    fails "$PICI" --report=s dragon.y
    fails "$PICI" --report=nonsense dragon.y
}
rm -f ./*.output
check 'the words of --report' report_words

# like_bison OPTIONS GRAMMAR...
like_bison() {
    need bison
    options=$1
    shift
    for grammar; do
        LC_ALL=C.UTF-8 bison -Wnone "$options" -o bison.c "$grammar"
        grep -q • bison.output || { echo 'there is no UTF-8 locale' && exit 77; }
        "$PICI" -Wnone -Dlr.type=lalr --backend=table "$options" -o pici.c "$grammar"
        diff bison.output pici.output
    done
}
corpus_like_bison() {
    need_corpus
    like_bison --report=lookaheads,solved "$CORPUS"/*.y
}
check "-v equals Bison's" like_bison -v ./*.y
check "itemsets equal Bison's" like_bison --report=itemsets ./*.y
check "lookaheads and solved equal Bison's" like_bison --report=lookaheads,solved ./*.y
check "the corpus's reports equal Bison's" corpus_like_bison

names_in_graphs() {
    need dot
    "$PICI" --report=itemsets,lookaheads --graph --nfa hostile.y
    for graph in hostile.gv hostile.nfa.gv; do
        dot -Tsvg -o drawn.svg "$graph" 2>errors
        equal "$(cat errors)" ''
        contains drawn.svg '>&quot;&lt;/script&gt;&quot;<'
        contains drawn.svg '>&#39;\\&#39;<'
        contains drawn.svg '>&#39;&quot;&#39;<'
        contains drawn.svg '>&quot;&amp;lt;\\N&quot;<'
    done
}
long check 'hostile names stay text in graphs' names_in_graphs

names_in_json() {
    printf '%%token LATIN "\351"\n' | cat - hostile.y >latin.y
    "$PICI" --json latin.y
    contains latin.json '"name":"\"\u003c/script>\""'
    contains latin.json "\"name\":\"'\\\\\\\\'\""
    contains latin.json '"literal":"\n"'
    contains latin.json '"literal":"é"'
}
check 'hostile names stay text in JSON' names_in_json

long_rule() {
    awk 'BEGIN { printf "%%token a\n%%%%\ns:"; while (n++ < 10000) printf " a"; print ";" }' >long.y
    "$PICI" --backend=table --report=all --graph --nfa long.y
    for file in long.output long.gv long.nfa.gv; do
        [ "$(wc -c <$file)" -lt 5000000 ] || fail "$file grows with the square of the rule"
    done
}
check 'a rule of 10,000 symbols' long_rule
