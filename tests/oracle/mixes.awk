# Prints mixes, one a line, in which every two choices meet. The input has a line of choices for
# each feature, and lines "never A B..." that bar A beside each B. Each mix starts from a pair that
# has not met, and takes for every other feature the choice that brings the most new pairs.
# `-v seed=N` breaks ties otherwise.

function barred(a, b) { return (a, b) in never || (b, a) in never }

# The new pairs that the choice would bring to the mix, or -1.
function gain(choice,    f, sum) {
    for (f in mix) {
        if (barred(mix[f], choice)) return -1
        sum += !((mix[f], choice) in met)
    }
    return sum + 0
}

function complete(    f, g, k, choice, best, line) {
    for (f = 1; f <= features; f++) {
        if (!(f in mix)) {
            best = ""
            for (k = 0; k < count[f]; k++) {
                turn = (turn * 75 + 74) % 65537
                choice = choices[f, k]
                score[choice] = gain(choice) + turn / 65537
                if (best == "" || score[choice] > score[best]) best = choice
            }
            mix[f] = best
        }
        line = line (f > 1 ? " " : "") mix[f]
    }
    for (f in mix) for (g in mix) met[mix[f], mix[g]]
    print line
}

$1 == "never" { for (i = 3; i <= NF; i++) never[$2, $i]; next }
NF { count[++features] = NF; for (i = 1; i <= NF; i++) choices[features, i - 1] = $i }

END {
    turn = seed
    for (f = 1; f <= features; f++) for (g = f + 1; g <= features; g++)
        for (i = 0; i < count[f]; i++) for (j = 0; j < count[g]; j++) {
            a = choices[f, i]; b = choices[g, j]
            if ((a, b) in met || barred(a, b)) continue
            split("", mix)
            mix[f] = a; mix[g] = b
            complete()
        }
}
