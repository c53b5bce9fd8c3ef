%%
start: 'a' { puts(R"x(a)y"); };
