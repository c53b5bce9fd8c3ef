%glr-parser
%language "java"
%skeleton "glr.cc"
%require "3.9"
%require "three"
%define api.namespace {n}
%define api.value.type variant
%%
start: %?{ ready } 'a';
