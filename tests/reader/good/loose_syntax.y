%token A; ; %token <a> B <b> C
%%
%start top;
rest: A ; ; | B
top[result] /* a comment */ : rest[ r ] C D.e-f { $<a>result = $<a>r; }
%token D.e-f;
