# Each limit is reported with the way to raise it, and large input below the limits works.
. "$(dirname "$0")/lib.sh"

# limits NAME LOWEST_THAT_PASSES GRAMMAR
limits() {
    printf '%s\n' "$3" >a.y
    refuses "more than $(($2 - 1)) " "--limit=$1=$(($2 - 1))" a.y
    contains "$WORK/errors" "raise the limit with --limit=$1=N"
    equal "$(files)" a.y
    "$PICI" "--limit=$1=$2" a.y
}
try 'limits the file size' limits file-size 11 "%% s: 'a';"
try 'limits nesting' limits nesting 3 "%% s: 'a' {{{}}{}};"
try 'limits symbols' limits symbols 7 "%% s: 'a' 'b';"
try 'limits rules' limits rules 3 "%% s: 'a' | 'b' | 'c';"
try 'limits states' limits states 5 "%% s: 'a' 'b';"

# generate PROGRAM: writes a.y with the body of an awk BEGIN block.
generate() {
    awk "BEGIN { $1 }" >a.y
}

chain='print "%%"; for (i = 0; i < 20000; i++) print "n" i ": n" i + 1 ";"; print "n20000: \"x\";"'

limits_memory() {
    generate "$chain"
    refuses 'more than 1 MB of memory' --limit=memory=1 a.y
}
try 'limits memory' limits_memory

try 'stops reading an endless file' refuses 'bytes in the file' /dev/zero

# In each state the parser must remember which of the letters it has seen.
limits_exponential_states() {
    generate 'n = 20; print "%%"
        for (i = 0; i < n; i++) {
            print "s: a" i "; a" i ": \"end" i "\";"
            for (k = 0; k < n; k++) if (k != i) print "a" i ": \"t" k "\" a" i ";"
        }'
    refuses 'more than 20000 states' --limit=states=20000 a.y
}
try 'refuses exponentially many states' limits_exponential_states

handles() {
    generate "$1"
    "$PICI" a.y
    contains a.tab.c yyparse
}
try 'a chain of 20,000 unit rules' handles "$chain"
try 'a rule of 10,000 symbols' handles \
    'print "%%\ns:"; for (i = 0; i < 10000; i++) print "\"x\"[n" i "]"
     print "{"; for (i = 0; i < 10000; i++) print "$$ += $n" i ";"; print "}"'
try 'an action nested a million deep' handles \
    'print "%%\ns: \"x\""; for (i = 0; i < 2000000; i++) printf "%s", i < 1000000 ? "{" : "}"'

shows_first_errors() {
    generate 'printf "%%%% s:"; for (i = 0; i < 50000; i++) printf " undefined%d", i'
    refuses 'more than 1000 errors' a.y
    equal "$(grep -c ': error: ' "$WORK/errors")" 1001
}
try '50,000 errors on one line' shows_first_errors
