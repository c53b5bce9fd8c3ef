/* options: -Werror -Wno-error=empty-rule -Wempty-rule */
%%
start: 'a' | ;
island: 'b';
