static int yystates(YYREGISTERS)
{
    /* State 0
       $accept: . Z $end */
    YYSTORE(0, 0);
    YYREAD_IF(yychar == YYNO_TOKEN);
    YYSCREEN()
    switch (yychar) {
    case YYT_z: goto yyshift_1;
    default: goto yyfailed_;
    }

yyshift_1:
    /* State 1
       Z: z . */
    YYSHIFT_TOKEN();
    YYCHECK(1)
    YYSTORE(1, 1);
    { /* Z: z */
        YYRULE_VARIABLES
        YYSTART_RULE(2, 1);
        YYFINISH_RULE();
    }
yygoto_on_Z:
    switch (YYUNDER()) {
    case 0: goto yystate_2;
    default: goto yystate_2;
    }

yystate_2:
    /* State 2
       $accept: Z . $end
       Z: Z . z */
    YYSTORE(2, 2);
    YYREAD_IF(yychar == YYNO_TOKEN);
    YYSCREEN()
    switch (yychar) {
    case YYT_z: goto yyshift_4;
    case YYT_YYEOF: goto yyshift_3;
    default: goto yyfailed_;
    }

yyshift_3:
    /* State 3
       $accept: Z $end . */
    YYSHIFT_TOKEN();
    YYCHECK(3)
    YYSTORE(3, 3);
    YYFINISH();

yyshift_4:
    /* State 4
       Z: Z z . */
    YYSHIFT_TOKEN();
    YYCHECK(1)
    YYSTORE(4, 4);
    { /* Z: Z z */
        YYRULE_VARIABLES
        YYSTART_RULE(1, 2);
        YYFINISH_RULE();
    }
    goto yygoto_on_Z;

yyfailed_:
    YYREJECT_TOKEN();
}
