%%
start: 'a' { puts("a); } | 'b' { c = 'b; } | undefined;
