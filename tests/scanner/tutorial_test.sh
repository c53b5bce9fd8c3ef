# Follows docs/tutorial.md: saves its files, runs its commands and compares what they print.
. "$(dirname "$0")/../lib.sh"

# A block after "as `NAME`:" becomes that file. Command N of a console block becomes N.command, and
# the lines after it N.expected.
awk '
    /^```/ { inside = !inside; console = /console/; if (!inside) file = ""; next }
    !inside && match($0, /as `[^`]*`:$/) { file = substr($0, RSTART + 4, RLENGTH - 6) }
    inside && console && /^\$ / {
        print substr($0, 3) > (++count ".command")
        printf "" > (count ".expected")
        next
    }
    inside { print > (console ? count ".expected" : file) }
' "$ROOT/docs/tutorial.md"

mkdir bin
ln -s "$PICI" bin/pici
PATH=$WORK/bin:$PATH

# A last line of "..." stands for any further output.
prints() {
    sh "$1.command" >output 2>&1 || :
    if [ "$(tail -n 1 "$1.expected")" = ... ]; then
        { head -n $(($(wc -l <"$1.expected") - 1)) output && echo ...; } >shortened
        mv shortened output
    fi
    diff -u "$1.expected" output
}

step=1
check 'the tutorial has commands' test -f 5.command
while [ -f $step.command ]; do
    check "step $step: $(cat $step.command)" prints $step
    step=$((step + 1))
done
