%%
start: 'a' { if (x) { y(); }
     | later ;
