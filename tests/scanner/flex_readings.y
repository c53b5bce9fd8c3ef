%pattern RANGE /(?i:[@-C])/
%pattern NAMED /#[[:ALPHA:]]/
%pattern EDGE /\bword/
%pattern CARET /x|^y/
%pattern DOLLAR /(p$|q)/
%pattern NOTHING /(?i:[[:^lower:]0])/
%skip /[\b]|(!|^|$|%)/
%%
start: RANGE NAMED EDGE CARET DOLLAR NOTHING;
