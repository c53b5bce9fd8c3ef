{
    /* The primes below a limit. /* Comments nest. */ */
    int limit = 40;
    int n = 2;
    print "Primes below ", limit, ":";
    while (n < limit) {
        int divisor = 2;
        while (n % divisor != 0)
            divisor = divisor + 1;
        if (divisor == n)
            print " ", n;
        n = n + 1;
    }
    print "\n";

    {
        int n = 27; // Hides the outer n.
        int steps = 0;
        WHILE (n > 1) {
            if (n % 2) n = 3 * n + 1; else n = n / 2;
            steps = steps + 1;
        }
        print "27 reaches 1 in ", steps, " steps\n";
    }
    print "The outer \"n\" is still ", n, "\n";
}
