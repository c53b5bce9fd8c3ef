/* options: -Wdeprecated -ffixit */
%pure_parser
%error-verbose
%name-prefix="old"
%file-prefix = "f"
%term A
%binary B
%token_table
%define lr.default-reductions "most"
%define api.token.prefix T_
%%
start: A B = { };
