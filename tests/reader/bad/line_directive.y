%%
#line 40 "book.w"
start: missing;
#line 7
other: absent;
