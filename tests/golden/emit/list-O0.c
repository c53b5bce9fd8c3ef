yystate_0:
    /* State 0   $accept: . Z $end */
    *++yytop = 0;
    YYENTER()
    YYREAD_IF(yychar == YYNO_TOKEN); YYSCREEN();
    switch (yychar) {
    case YYT_z: goto yyshift_1;
    default: goto yyreject_input;
    }

yyshift_1:
    /* State 1   Z: z . */
    YYNOTE_SHIFT();
    *++yyvsp = yylval;
    yychar = YYNO_TOKEN;
    *++yytop = 1;
    YYENTER()
    YYSTART_RULE(2, 1); /* Z: z */
    yytop -= 1;
    yyvsp -= 1;
    *++yyvsp = yyval;
    YYNOTE_RULE();
yygoto_on_Z:
    switch (*yytop) {
    case 0: goto yystate_2;
    default: goto yystate_2;
    }

yystate_2:
    /* State 2
       $accept: Z . $end
       Z: Z . z */
    *++yytop = 2;
    YYENTER()
    YYREAD_IF(yychar == YYNO_TOKEN); YYSCREEN();
    switch (yychar) {
    case YYT_z: goto yyshift_4;
    case YYT_YYEOF: goto yyshift_3;
    default: goto yyreject_input;
    }

yyshift_3:
    /* State 3   $accept: Z $end . */
    YYNOTE_SHIFT();
    *++yyvsp = yylval;
    yychar = YYNO_TOKEN;
    *++yytop = 3;
    YYENTER()
    YYFINISH();

yyshift_4:
    /* State 4   Z: Z z . */
    YYNOTE_SHIFT();
    *++yyvsp = yylval;
    yychar = YYNO_TOKEN;
    *++yytop = 4;
    YYENTER()
    YYSTART_RULE(1, 2); /* Z: Z z */
    yytop -= 2;
    yyvsp -= 2;
    *++yyvsp = yyval;
    YYNOTE_RULE();
    goto yygoto_on_Z;

yyreject_input:
    YYREJECT_TOKEN();

yywrong_token: YYUNUSED;
    YYSCREEN_NEGATIVE();
yyerrlab: YYUNUSED;
