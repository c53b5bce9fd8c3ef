%rule %inline a: 'x' | '(' b ')' ;
%rule %inline b: a ;
%%
s: a ;
