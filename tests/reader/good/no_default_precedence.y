%no-default-prec
%left '+'
%expect 0
%define lr.type canonical-lr
%%
sum: 'n' | sum '+' 'n' | sum '-' 'n' %prec '+' %expect 0;
