%token NAME KEYWORD NUMBER FORGOTTEN RETURNED
%pattern NAME /[a-z]+/
%pattern KEYWORD /if|else/
%pattern NUMBER /#\d+/
%skip /\+/
%skip /<.*?>/ { return RETURNED; }
%skip /[a]{-}[a]/
%skip /<<EOF>>/
%skip <*> /<<EOF>>/
%%
start: NAME KEYWORD NUMBER FORGOTTEN RETURNED '+' "+" ;
