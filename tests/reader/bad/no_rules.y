%token A
%%
%%
int main(void) { return 0; }
