/* yyerror jumps back into an action that has ended. */
%{
#include <stdio.h>
#include <setjmp.h>
static jmp_buf jb; static const char *in = "ab";
int yylex(void) { return *in ? *in++ : 0; }
void yyerror(const char *m) { puts(m); longjmp(jb, 1); }
%}
%%
top: { if (setjmp(jb)) { puts("caught"); YYABORT; } } 'a' 'a';
%%
int main(void) { setvbuf(stdout,0,_IONBF,0); printf("yyparse=%d\n", yyparse()); return 0; }
