# Each grammar of bad/ must fail and each of good/ must pass, with the messages in
# tests/golden/reader. A first line "/* options: ... */" adds to the command.
. "$(dirname "$0")/../lib.sh"

reads() {
    name=$(basename "$2" .y)
    cp "$2" "$name.y"
    options=$(sed -n '1s|^/\* options: \(.*\) \*/$|\1|p' "$name.y")
    exits "$1" "$PICI" -fsyntax-only $options "$name.y" 2>messages
    if [ "$1" = 0 ]; then
        echo '--- stripped' >>messages
        "$PICI" -Wnone --strip "$name.y" >>messages
    fi
    golden "reader/$name.txt" messages
}

for grammar in "$HERE"/bad/*.y; do
    check "refuses $(basename "$grammar")" reads 1 "$grammar"
done
for grammar in "$HERE"/good/*.y; do
    check "accepts $(basename "$grammar")" reads 0 "$grammar"
done
