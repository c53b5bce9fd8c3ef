{
    int a = 1;
    a + a = 2;
    {
        int b = a;
        int b = 99999999999;
        print b
    }
    b = a;
    a = a $ 2;
    if (a < 1 < 2) a = 0;
}
