// Runs the built-in scanner's automaton as gen/interpret/text_tokens.c does: on the UTF-8 bytes of
// the text, in the mode INITIAL, and without the actions.
const DEAD = 0, NONE = -1, NEWLINE = 10;

function nextState({ classes, rows }, state, byte) {
  const row = rows[state];
  let at = 0;
  while (row[at + 1] <= classes[byte]) at += 2;
  return row[at];
}

// Calls accept(rule, end) at each place where the automaton accepts.
function runAutomaton(dfa, state, bytes, from, to, accept) {
  for (let at = from; at < to && state !== DEAD;) {
    state = nextState(dfa, state, bytes[at++]);
    if (dfa.accept[state] !== NONE) accept(dfa.accept[state], at);
  }
}

function matchesPart(part, bytes, from, to) {
  const { parts } = scanner;
  let end = parts.accept[parts.starts[part]] !== NONE ? from : NONE;
  runAutomaton(parts, parts.starts[part], bytes, from, to, (_, at) => (end = at));
  return end === to;
}

function endBeforeTrail([kind, number], bytes, start, end) {
  if (kind !== "matching") return kind === "head" ? start + number : kind === "trail" ? end - number : end;
  let last = start;
  runAutomaton(scanner.parts, scanner.parts.starts[number], bytes, start, end,
    (_, at) => matchesPart(number + 1, bytes, at, end) && (last = at));
  return last;
}

function keywordRule(rule, match) {
  const folded = (byte) => (byte >= 65 && byte <= 90 ? byte + 32 : byte);
  const keyword = scanner.rules[rule].keywords.find(({ bytes, caseless }) => bytes.length === match.length &&
    bytes.every((byte, at) => (caseless ? folded(byte) === folded(match[at]) : byte === match[at])));
  return keyword?.rule ?? rule;
}

// A stray character is one match, of no rule.
function matchAt(bytes, start, startsLine) {
  const { dfa } = scanner, first = dfa.starts[scanner.hasAnchors && startsLine ? 1 : 0];
  let rule = NONE, end = start + 1;
  runAutomaton(dfa, first, bytes, start, bytes.length, (own, at) => ([rule, end] = [own, at]));
  if (rule === NONE) {
    while (bytes[start] >= 0xc2 && (bytes[end] & 0xc0) === 0x80 && nextState(dfa, first, bytes[end]) === DEAD) end++;
    return { end };
  }
  rule = scanner.rules[keywordRule(rule, bytes.subarray(start, end))];
  return { rule, end: endBeforeTrail(rule.cut, bytes, start, end) };
}

const textBetween = (bytes, start, end) => new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(start, end));

// The tokens end with END. `matched` holds the patterns that matched.
function scanText(source) {
  const bytes = new TextEncoder().encode(source), tokens = [], matched = new Set();
  const layout = scanner.indentation && new Layout(tokens), markLength = source[0] === "\ufeff" ? 3 : 0;
  const add = (symbol, start, end) => {
    const token = { symbol, start, end, text: textBetween(bytes, start, end) };
    if (layout) layout.add(token, symbol === END || start === bytes.length);
    else tokens.push(token);
  };
  const take = ({ token, pattern }, start, end) => {
    if (pattern !== NONE) matched.add(scanner.patterns[pattern]);
    if (token !== NONE) add(token, start, end);
  };
  const isOver = () => tokens.at(-1)?.symbol === END;
  for (let textStart = layout ? markLength : 0, start = textStart; start < bytes.length && !isOver();) {
    if (layout?.lineEnded) {
      start = layout.passBlanks(bytes, start);
      continue;
    }
    const { rule, end } = matchAt(bytes, start, start === textStart || bytes[start - 1] === NEWLINE);
    if (rule) take(rule, start, end);
    else if (start < markLength) textStart = end;
    else add(UNDEFINED, start, end);
    start = end;
  }
  if (!isOver() && scanner.endRule !== NONE) take(scanner.rules[scanner.endRule], bytes.length, bytes.length);
  if (!isOver()) add(END, bytes.length, bytes.length);
  return { bytes, tokens, matched };
}
