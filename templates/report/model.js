// The grammar and the automaton, and what the views work out from them.
const report = JSON.parse(document.getElementById("data").textContent);
const { symbols, rules, states, scanner } = report;
const END = 0, ERROR = 1, UNDEFINED = 2, FIRST_USER_TOKEN = 3;

const isToken = (symbol) => symbols[symbol].kind === "token";
const nameOf = (symbol) => symbols[symbol].name;
const actionsOf = (state) => states[state].runs.flatMap((run) => report.runs[run]);
const conflictedStates = [...states.keys()].filter((state) => states[state].conflicts.length > 0);

const rulesOf = symbols.map(() => []);
for (const rule of rules) rulesOf[rule.lhs].push(rule.number);

function once(compute) {
  let value;
  return () => (value ??= compute());
}

// Calls visit(symbol, target) for the gotos, then for the shifts but those of %fallback.
function eachMove(state, visit) {
  for (const [symbol, target] of states[state].gotos) visit(symbol, target);
  for (const run of states[state].runs)
    for (const [token, kind, target] of report.runs[run])
      if (kind === "shift" && states[target].symbol === token) visit(token, target);
}

function predecessorsOf(wanted) {
  const found = [];
  for (const state of states.keys())
    eachMove(state, (_, target) => target === wanted && found.push(state));
  return found;
}

// For each state, the one before it on a shortest path from the start.
const pathParents = once(() => {
  const parents = new Map([[0, null]]);
  for (const state of parents.keys())
    eachMove(state, (_, target) => parents.has(target) || parents.set(target, state));
  return parents;
});

function pathTo(state) {
  const path = [];
  for (; state; state = pathParents().get(state)) path.push(state);
  return path.reverse();
}

// An item is [rule, dot, the number of its lookahead set].
function kernelOf(state) {
  const { kernel, lookaheads, reductions } = states[state];
  return kernel.map(([rule, dot], index) => {
    const reduction = dot === rules[rule].rhs.length && reductions.find(([own]) => own === rule);
    return [rule, dot, lookaheads[index] ?? reduction?.[1]];
  });
}

// The kernel item that best shows why the state has a move on the symbol.
const itemBefore = (state, symbol) =>
  states[state].kernel.find(([rule, dot]) => rules[rule].rhs[dot] === symbol) ?? states[state].kernel[0];

function closureOf(state) {
  const { kernel, lookaheads, gotos } = states[state];
  return gotos.flatMap(([symbol], index) =>
    rulesOf[symbol]
      .filter((rule) => !rules[rule].useless)
      .map((rule) => [rule, 0, lookaheads[kernel.length + index]]));
}

// [kind, target], with the default rule applied.
function actionOn(state, token) {
  for (const run of states[state].runs)
    for (const [own, kind, target] of report.runs[run]) if (own === token) return [kind, target];
  return states[state].default === null ? ["error"] : ["reduce", states[state].default];
}

const actsAsFallback = (state, token) => report.fallbacks[token] > 0 &&
  `${actionOn(state, token)}` === `${actionOn(state, report.fallbacks[token])}`;

const gotoOn = (state, symbol) => states[state].gotos.find(([own]) => own === symbol)[1];

function itemText(rule, dot) {
  const names = rules[rule].rhs.map(nameOf);
  if (dot !== undefined) names.splice(dot, 0, "•");
  return `${nameOf(rules[rule].lhs)}: ${names.join(" ") || "ε"}`;
}

// A shortest sentence of each symbol, for examples. Null where there is no short one.
const shortestSentences = once(() => {
  const LONGEST = 60, MOST_ROUNDS = 100;
  const best = symbols.map(({ number }) =>
    number === END ? [] : isToken(number) && number >= FIRST_USER_TOKEN ? [number] : null);
  for (let round = 0, changed = true; changed && round < MOST_ROUNDS; round++) {
    changed = false;
    for (const { lhs, rhs } of round % 2 ? rules : [...rules].reverse()) {
      if (!rhs.every((symbol) => best[symbol])) continue;
      const sentence = rhs.flatMap((symbol) => best[symbol]);
      if (sentence.length >= (best[lhs]?.length ?? LONGEST)) continue;
      best[lhs] = sentence;
      changed = true;
    }
  }
  return best;
});

// The symbols spelt out as tokens, or null.
function spellOut(form) {
  const parts = form.map((symbol) => shortestSentences()[symbol]);
  return parts.includes(null) ? null : parts.flat().map(nameOf).join(" ");
}
