/* options: -Dparse.lac=full -p zz */
%define parse.lac none
%define api.prefix {p}
%define api.value.type {long}
%union { int n; }
%define api.token.raw
%%
start: 'a';
