# flex's command line, and the names under which pici takes it.
. "$(dirname "$0")/../lib.sh"

cat >words.l <<'END'
%%
ab{2}   printf("<%s>", yytext);
END
ln -s "$PICI" flex
ln -s "$PICI" lex
ln -s "$PICI" bison

# in_own_folder NAME COMMAND...
in_own_folder() {
    check "$1" own_folder "$@"
}
own_folder() {
    cd "$(mktemp -d "$WORK/case.XXXXXX")"
    cp ../words.l .
    shift
    "$@"
}

# says OUTPUT OPTION...: what the scanner, with lex's library, makes of a fixed text.
says() {
    says_output=$1
    shift
    "$PICI" "$@" words.l
    $CC -o words lex.yy.c "$BUILD/libfl.a"
    equal "$(echo 'abb abab ABB' | ./words 2>trace)" "$says_output"
}
in_own_folder 'links with libfl' says '<abb> abab ABB'
in_own_folder '-i' says '<abb> abab <ABB>' -i
in_own_folder '--case-ins, cut short' says '<abb> abab <ABB>' --case-ins
in_own_folder '-X' says 'abb <abab> ABB' -X
in_own_folder '-l' says 'abb <abab> ABB' -l
in_own_folder '-s' says '<abb>' -sw
in_own_folder '-D' says '<abb>' '-DECHO=' -DUNUSED
in_own_folder 'the options for tables change no result' says '<abb> abab ABB' -7 -8cnp -Cfae -CF -f -B

posix_by_environment() {
    export POSIXLY_CORRECT=1
    says 'abb <abab> ABB'
}
in_own_folder 'POSIXLY_CORRECT' posix_by_environment

traces() {
    says '<abb> abab ABB' -d
    contains trace '--accepting rule at line 2 ("abb")'
    contains trace '--accepting default rule (" ")'
    contains trace '--EOF (start condition 0)'
}
in_own_folder '-d' traces

# writes FILES COMMAND...
writes() {
    writes_files=$1
    shift
    cp words.l words.ll
    cp words.l words.lex
    cp words.l words.txt
    "$@" <words.l >printed
    rm words.l words.ll words.lex words.txt
    [ -s printed ] || rm printed
    equal "$(echo *)" "$writes_files"
}
while IFS='|' read -r files command; do
    in_own_folder "$command writes $files" eval "writes '$files' $command"
done <<'END'
lex.yy.c|"$PICI" words.ll
lex.yy.c|"$PICI" words.lex
lex.yy.c|"$PICI" words.txt --lex
lex.yy.c|../flex words.txt
lex.yy.c|../lex
lex.zz.c|../flex -Pzz words.l
s.c s.h|../flex -os.c --header-file=s.h words.l
s.c s.h|../flex --outfile s.c --header=s.h words.l
printed|../flex -t words.l
printed|../flex -t -o s.c words.l
lex.backup lex.yy.c|../flex -b words.l
b lex.yy.c|../flex --backup-file=b words.l
lex.yy.c|../flex -v words.l
END

prefers_the_file() {
    { echo '%option outfile="own.c" prefix="own"' && cat words.l; } >own.l
    "$PICI" -o other.c -Pother own.l
    contains own.c '#define yylex ownlex'
    [ ! -e other.c ]
}
in_own_folder '%option wins over the command line' prefers_the_file

numbers_lines() {
    "$PICI" words.l
    contains lex.yy.c '#line 2 "words.l"'
    awk '/^#line .*lex.yy.c/ { seen = 1; if ($2 != NR + 1) exit 1 } END { if (!seen) exit 1 }' lex.yy.c
    "$PICI" -L words.l
    lacks lex.yy.c '#line'
}
in_own_folder '#line leads to the actions and back, and -L leaves it out' numbers_lines

reports_backing_up() {
    "$PICI" -b words.l
    contains lex.backup 'reached in INITIAL by "ab"'
    printf '%%%%\na+ ;\n' | "$PICI" --lex -b -CF -p -p
    equal "$(cat lex.backup)" 'No backing up.'
}
in_own_folder '-b lists the states that back up' reports_backing_up

versions() {
    equal "$(../flex --version)" 'flex 2.6.4'
    equal "$(../lex -V)" 'lex 2.6.4'
    equal "$("$PICI" --lex -V)" "$("$PICI" -V)"
}
in_own_folder "a link gives flex's version line" versions

keeps_to_grammars() {
    printf '%%%%\ns: ;\n' >grammar.l
    ../bison grammar.l
    cp grammar.l grammar.y
    "$PICI" -o parser.l grammar.y
    contains parser.l yyparse
}
in_own_folder 'a name in .l means nothing to bison, or after -o' keeps_to_grammars

refuses() {
    fails "$PICI" $2 2>messages
    contains messages "$1"
    equal "$(echo *)" 'messages words.l'
}
while IFS='|' read -r message arguments; do
    in_own_folder "refuses $arguments" refuses "$message" "$arguments"
done <<'END'
the option c++ is not supported|-+ words.l
the option yyclass is not supported|--yyclass=A words.l
the option tables-file is not supported|--tables-file words.l
the option skel is not supported|-S x words.l
did you mean '--reentrant'?|--rentrant words.l
-C takes only|-Cx words.l
the option stack takes no value|--stack=1 words.l
absent.l: error: cannot read the file|words.l absent.l
refusing to overwrite|-o words.l words.l
cannot write 'absent/s.h'|--header-file=absent/s.h words.l
more than 3 scanner states|--limit=scanner-states=3 words.l
END

documents_its_options() {
    "$PICI" --lex --help >help
    for option in $(grep -Eo -e '--[a-z][a-z-]+' help | grep -v -x -e --no | sort -u); do
        contains "$ROOT/docs/command-line.md" "$option"
    done
}
in_own_folder 'each option of --help is in the manual' documents_its_options
