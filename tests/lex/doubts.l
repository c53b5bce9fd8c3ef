%option nodefault
%%
[a-z]+      return 1;
if          return 2;
0+/(0|1)    return 3;
<<EOF>>     return 0;
<<EOF>>     return 4;
