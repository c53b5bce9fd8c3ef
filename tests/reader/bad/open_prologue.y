%{
#include <stdio.h>
%%
start: 'a';
