/* options: --limit=expansion=200 */
%rule grow(X): X | grow((X X)) ;
%%
s: grow('a') ;
