%define api.freestanding
%%
s: 'a'* 'b'* 'c'? { $$ = $1.count + $2[0] + $3.present; } ;
