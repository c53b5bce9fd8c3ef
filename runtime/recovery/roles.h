/* The part that a token plays, which says how likely people are to leave it out. */
enum { YYROLE_OTHER, YYROLE_SEPARATOR, YYROLE_CLOSER, YYROLE_OPERATOR, YYROLE_OPENER };
/* Of a missing token; one too many is 2. */
#define YYROLE_ODDNESS(yyrole) ((yyrole) == YYROLE_OTHER ? 1 : (yyrole) >= YYROLE_OPERATOR ? 3 : 0)

/* A token's place in a pair, unless it opens one. A middle is a keyword such as "elseif". */
enum { YYPAIR_NONE = 0, YYPAIR_CLOSED = -1, YYPAIR_MIDDLE = -2 };
