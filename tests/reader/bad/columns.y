%token A "語" /* é */
%%
	start:	"語" /* ñ */ missing	other;
