%token A
start: A missing;
