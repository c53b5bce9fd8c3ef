#!/bin/sh
# Prints gen/scanner/unicode_data.c, from the Unicode Character Database in a folder:
#
#     sh gen/tools/unicode.sh /usr/share/unicode >gen/scanner/unicode_data.c
#
# gen/scanner/unicode.c describes the form.
set -e
cd "$1"
export LC_ALL=C
version=$(sed -n '1s/.*-\([0-9.]*\)\.txt/\1/p' CaseFolding.txt)
copyright=$(sed -n '3s/[^0-9]*\([0-9]*\).*/\1/p' CaseFolding.txt)
PROPERTIES='Alphabetic Lowercase Uppercase Math ID_Start ID_Continue XID_Start XID_Continue
    White_Space Pattern_Syntax Pattern_White_Space Emoji Extended_Pictographic'

# "NAMES FIRST LAST" for each range, and "! FROM TO" for each simple case folding.
facts() {
    awk -F ' *[;#] *' -v wanted="$(echo $PROPERTIES)" '
        function number(hex,    i, value) {
            for (i = 1; i <= length(hex); i++)
                value = value * 16 + index("0123456789ABCDEF", substr(hex, i, 1)) - 1
            return value
        }
        function range(name,    ends, count) {
            count = split($1, ends, /\.\./)
            print names[name], number(ends[1]), number(ends[count])
        }
        BEGIN {
            for (i = split(wanted, list, " "); i > 0; i--)
                names[list[i]] = list[i]
            print "Any", 0, 1114111
        }
        /^#|^$/ { next }
        FILENAME ~ /ValueAliases/ {
            if ($1 == "gc") names[$2] = $2 "," $3
            if ($1 == "sc") names[$3] = $3
            next
        }
        FILENAME ~ /CaseFolding/ {
            if ($2 == "C" || $2 == "S") print "!", number($1), number($3)
            next
        }
        $2 in names { range($2) }
        FILENAME ~ /GeneralCategory/ {
            range(substr($2, 1, 1))
            if ($2 ~ /^L[ltu]$/) range("LC")
        }' PropertyValueAliases.txt CaseFolding.txt extracted/DerivedGeneralCategory.txt \
        Scripts.txt DerivedCoreProperties.txt PropList.txt emoji/emoji-data.txt
}

encode() {
    awk '
        function put(text) {
            for (line = line text; length(line) >= 92; line = substr(line, 93))
                print "    \"" substr(line, 1, 92) "\","
        }
        function put_number(value) {
            for (; value >= 26; value = int(value / 26))
                put(sprintf("%c", 97 + value % 26))
            put(sprintf("%c", 65 + value))
        }
        function flush() {
            if (last < 0) return
            put_number(first - before)
            put_number(last - first)
            before = last
            last = -1
        }
        BEGIN { last = -1 }
        $1 != name { flush(); name = $1; before = 0; put("=" name ":") }
        name == "!" {
            put_number($2 - before)
            put_number($3 > $2 ? 2 * ($3 - $2) : 2 * ($2 - $3) + 1)
            before = $2
            next
        }
        last < 0 || $2 > last + 1 { flush(); first = $2 }
        { last = $3 }
        END { flush(); print "    \"" line "=\"," }'
}

cat <<END
/* Made by gen/tools/unicode.sh: parts of the Unicode Character Database $version, in another form.
 * Copyright $copyright Unicode, Inc. docs/unicode.md has the permission notice. */
#include "scanner/unicode_data.h"

const char unicode_version[] = "$version";

const char *const unicode_lines[] = {
END
facts | sort -k 1,1 -k 2,2n | encode
cat <<END
};

const int unicode_line_count = (int)(sizeof unicode_lines / sizeof *unicode_lines);
END
