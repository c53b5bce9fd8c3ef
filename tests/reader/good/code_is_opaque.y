%{
const char *closer = "%}"; /* %} */
%}
%%
start: 'a' { puts("}"); c = '}'; c = '\''; /* } $9 */ // } \
             } is still the comment
           }
     | 'b' { puts(R"x(a " } b)x"); puts(u8R"(})"); n = 1'000'000 + 0x1'F; c = u8'}'; }
     | 'c' { if (a <<%d) <% b; %> }
     ;
%%
unbalanced } ' " /*
