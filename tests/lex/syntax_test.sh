# Corners of flex's syntax that its manual leaves open. flex, where installed, confirms each result.
. "$(dirname "$0")/../lib.sh"

# reads OUTPUT TEXT: what the scanner makes of a fixed input, with _ for a line feed and ~ for a
# carriage return. In TEXT, @ stands for a percent sign.
reads() {
    printf "@option noyywrap main\n$2" | tr @ % >case.l
    for tool in "$PICI" flex; do
        have "$tool" || continue
        "$tool" case.l
        if have tcc; then tcc -o scanner lex.yy.c; else $CC -w -o scanner lex.yy.c; fi
        equal "$(printf 'ab\nc\r}' | ./scanner | tr '\n\r' _~)" "$1"
    done
}
while IFS='#' read -r name output text; do
    check "$name" reads "$output" "$text"
done <<'END'
text after an opening @{ is dropped#ab_c~}#@{ not C\n@}\n@@\n
text after the second separator is dropped#b_c~}#@@\na ;\n@@ not C\n
a block on one line among the rules#_c~}#@@\na ;\n@{ /* c */ @}\nb ;\n
code after an indented comment#_c~}#@@\na ;\n  /* c\n*/ exit(1);\nb ;\n
an indented rule#_c~}#@@\na ;\n  b ;\n
a comment after a bar#1_c~}#@@\nc\\n | /* c */\n\nab putchar(49);\n
a bar before the default rule#ab_c~}#@@\nb |\n
a bar before <<EOF>>#ab_#@@\nc |\n<<EOF>> return 0;\n
a scope whose brace has a line of its own#_c~}#@x A\n@@\n<A,INITIAL>\n{\n\ta ;\n\t<A>{\nb ;\n}}\n
lex's spellings of conditions and sizes#_c~}#@START A\n@Xs D\n@e 1000\n@p 20\n@@\na BEGIN D;\n<D>b ;\n
a definition with no blank before it#b_c~}#A-B[a]\n@@\n{A-B} ;\n
a carriage return in a class#ab_c}#@@\n[\r] ;\n
blanks and a comment in (?x:)#_c~}#@@\n(?x: a\n b /* ) */ ) ;\n
a brace in a character constant#}b_c~}#@@\na { putchar('}');\n}\n
m4's quotes mean nothing#[[]]b_c~}#@@\na printf("[[]]");\n
goto and continue in actions#11_c~}#@@\na goto one;\nb { one: putchar(49); continue; }\n
an empty YY_BREAK falls into the next action#122#@{\n\043define YY_BREAK\n@}\n@@\na putchar(49);\nb putchar(50);\n.|\\n break;\n
END
