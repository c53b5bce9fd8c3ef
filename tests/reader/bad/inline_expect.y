%rule %inline op: '+' | '-' ;
%%
s: 'x' | s op s %expect 2 ;
