%%
start: %empty | 'a' rest;
rest: ;
