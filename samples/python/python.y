/* The syntax of Python 3.11, with no C. Try `pici --parse=input.py python.y`.
 *
 * It takes more than Python does where that keeps it short: any expression can be assigned to, a
 * pattern is an expression, and the order of arguments and parameters is free. An f-string is one
 * token. */
%define api.tree
%define parse.recovery repair

%token NAME "name"  NUMBER "number"  STRING "string"
%token INDENT "indent"  DEDENT "dedent"  NEWLINE "end of line"
%indentation INDENT DEDENT NEWLINE  '(' ')'  '[' ']'  '{' '}'
%sync NEWLINE

/* Both are names elsewhere. "match" also needs a line that ends in a colon, since a call or an
 * assignment may start with it. */
%token MATCH "match"
%fragment subject /([ \t]+([^ \t=\r\n#'"]|{short})|[-(\[{])([^\r\n#'"]|{short})*/
%pattern MATCH /match(?={subject}:[ \t]*(#.*)?\r?\n)/
%fallback NAME MATCH "case"

%pattern NAME /[\p{XID_Start}_]\p{XID_Continue}*/

%fragment digits   /[0-9](_?[0-9])*/
%pattern NUMBER    /0x(_?[0-9a-f])+|0o(_?[0-7])+|0b(_?[01])+/i
%pattern NUMBER    /({digits}\.?|{digits}?\.{digits})(e[-+]?{digits})?j?/i

%fragment escape   /\\(\r\n|(?s:.))/
%fragment short    /'([^'\\\r\n]|{escape})*'|\"([^"\\\r\n]|{escape})*\"/
%fragment long     /'''('{0,2}([^'\\]|{escape}))*'''|\"{3}(\"{0,2}([^"\\]|{escape}))*\"{3}/
%pattern STRING    /(?i:[rubf]|r[bf]|[bf]r)?({short}|{long})/

%skip /[ \t\f]+|#[^\r\n]*|\\\r?\n/

%left '|'
%left '^'
%left '&'
%left "<<" ">>"
%left '+' '-'
%left '*' '/' "//" '%' '@'
%precedence SIGN
%right "**"
%precedence "await"

%keep block
%rule commas(X): separated_nonempty_list(',', X) ','? ;
%%

module: _statement* ;

block: _line | NEWLINE INDENT _statement+ DEDENT ;

_statement: _line | if | while | for | try | with | match | function | class ;

_line: separated_nonempty_list(';', _simple) ';'? NEWLINE ;

_simple: _values | assignment | import | return | raise | assert | del | scope
       | "pass" | "break" | "continue" ;

assignment: (_values '=')+ _values[value]
          | _values[target] ':' test[type] ('=' _values[value])?
          | _values[target] ("+=" | "-=" | "*=" | "/=" | "//=" | "%=" | "@=" | "&=" | "|=" | "^="
                             | "<<=" | ">>=" | "**=") _values[value] ;

import: "import" separated_nonempty_list(',', imported)
      | "from" (path | ('.' | "...")+ path?) "import"
        ('*' | separated_nonempty_list(',', imported) | '(' commas(imported) ')') ;
imported: path ("as" NAME[alias])? ;
path: separated_nonempty_list('.', NAME) ;

return: "return" expressions? ;
raise: "raise" (test ("from" test[cause])?)? ;
assert: "assert" test (',' test[message])? ;
del: "del" targets ;
scope: ("global" | "nonlocal") separated_nonempty_list(',', NAME) ;

if: "if" named[condition] ':' block elif* else? ;
elif: "elif" named[condition] ':' block ;
else: "else" ':' block ;
while: "while" named[condition] ':' block else? ;
for: ioption("async") "for" targets[target] "in" expressions[source] ':' block else? ;
try: "try" ':' block (except+ else? finally? | finally) ;
except: "except" '*'? (test ("as" NAME[name])?)? ':' block ;
finally: "finally" ':' block ;
with: ioption("async") "with" separated_nonempty_list(',', item) ':' block ;

match: MATCH commas(item)[subject] ':' NEWLINE INDENT case+ DEDENT ;
case: "case" commas(pattern) ("if" named[guard])? ':' block ;
pattern: target ("as" NAME[name])? ;

function: ioption(decorator+) ioption("async") "def" NAME[name] '(' commas(parameter)? ')'
          ("->" test[type])? ':' block[body] ;
class: ioption(decorator+) "class" NAME[name] arguments? ':' block[body] ;
decorator: '@' named NEWLINE ;
parameter: ('*' | "**")? NAME[name] (':' starred[type])? ('=' test[default])? | '*' | '/' ;

_values: expressions | yield ;
yield: "yield" expressions? | "yield" "from" test ;
expressions: starred | starred ',' commas(starred)? ;
targets: target | target ',' commas(target)? ;
target: operation | '*' operation ;
starred: test | '*' operation ;
named: test | NAME ":=" test ;
item: named | '*' operation | named "as" target ;

test: or | conditional | lambda ;
conditional: or[then] "if" or[condition] "else" test[else] ;
lambda: "lambda" commas(lambda_parameter)? ':' test[body] ;
lambda_parameter: ('*' | "**")? NAME[name] ('=' test[default])? | '*' | '/' ;
or: and | or[left] "or" and[right] ;
and: not | and[left] "and" not[right] ;
not: comparison | "not" not ;
comparison: operation (_comparator operation)* ;
_comparator: '<' | '>' | "==" | "!=" | "<=" | ">=" | "in" | "not" "in" | "is" | "is" "not" ;

operation: primary
         | operation[left] ('|' | '^' | '&' | "<<" | ">>" | '+' | '-' | '*' | '/' | "//" | '%' | '@'
                            | "**") operation[right]
         | ('+' | '-' | '~') operation %prec SIGN
         | "await" operation ;

primary: NAME | NUMBER | STRING | strings | constant
       | attribute | call | subscript | parentheses | list | braces ;
strings: STRING STRING+ ;
constant: "None" | "True" | "False" | "..." ;
attribute: primary[object] '.' NAME[name] ;
call: primary[function] arguments ;
subscript: primary[object] '[' commas(slice) ']' ;
slice: item | test? ':' test? (':' test?)? ;

arguments: '(' commas(argument)? ')' ;
argument: named ("as" NAME)? | comprehension | '*' test | "**" test
        | NAME[name] '=' test[value] ("as" NAME)? ;

parentheses: '(' (commas(item) | comprehension | yield)? ')' ;
list: '[' (commas(item) | comprehension)? ']' ;
braces: '{' (commas(item) | comprehension | commas(pair) | pair _clauses)? '}' ;
pair: test[key] ':' test[value] ("as" NAME)? | "**" operation ;
comprehension: named _clauses ;
_clauses: for_clause (for_clause | if_clause)* ;
for_clause: "async"? "for" targets[target] "in" or[source] ;
if_clause: "if" or ;
