# A build step: writes the files that it is given as the C table `embedded_files`. It is a script,
# so that a cross-build needs no second compiler. The files become arrays of numbers, because C11
# promises string literals of 4,095 bytes only.
set -e

echo '#include "base/embedded.h"'
number=0
for path; do
    bytes=$(od -A n -t u1 -v "$path")
    echo "static const unsigned char embedded_$((number += 1))[] = {"
    printf '%s 0\n' "$bytes" | sed 's/ *\([0-9][0-9]*\)/\1,/g'
    echo '};'
done

echo 'const EmbeddedFile embedded_files[] = {'
number=0
for path; do
    echo "{\"$path\", embedded_$((number += 1))},"
done
echo '{0, 0}};'
