%define api.prefx {p}
%define parse.error loud
%define api.pure full
%define api.pure true
%define api.prefix {1a}
%define api.value.type double
%define lr.type
%define wholly.unlike
%%
start: 'a';
