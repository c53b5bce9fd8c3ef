%glr-parser
%language "c++"
%skeleton "lalr1.cc"
%require "3.9"
%require "three"
%define api.namespace {n}
%define api.value.type variant
%%
start: %?{ ready } 'a';
