# Compares two records of the probe, the expected one first, and shows the first difference.
#
# A parse may part from the expected one in just two ways, and must then leave nothing behind:
# an allocation fails, or the expected parse has filled its stack.

function complain(what,    i) {
    print "sentence " sentence ": " what
    for (i = (at > 8 ? at - 8 : 1); i < at; i++) print "    " expected[sentence, i]
    print "  - " expected[sentence, at]
    print "  + " $0
    failed = 1
    exit 1
}

FNR == 1 { file++ }
$1 == "sentence" { sentence = $2; at = parted = starved = 0 }
{ at += !parted }
file == 1 { expected[sentence, at] = $0; sentences = sentence; next }

!parted && $0 != expected[sentence, at] {
    starved = $0 == "allocation fails"
    parted = starved || (expected[sentence, at] == "error: memory exhausted" &&
                         expected[sentence, at - 1] != "  does: YYNOMEM")
    if (!parted) complain("the parsers differ")
}
parted && $1 == "FREED" { complain("a value is freed twice") }
parted && $1 == "end:" && $7 != 0 { complain("a block leaks") }
parted && $1 == "end:" && ENVIRON["DESTRUCTORS"] && $4 != 0 { complain("a value leaks") }
$1 == "end:" { finished = sentence }

END {
    if (!failed && (finished != sentences || sentences == 0)) complain("the record is cut short")
    exit failed
}
