// The view of one state, and of its conflicts.
function itemRow([rule, dot, lookahead]) {
  const shown = lookahead !== undefined && report.lr_type !== "lr0";
  return row(span("faint", ruleLink(rule)), ruleBody(rule, dot),
    " ", shown && span("faint lookahead", "[ ", symbolLinks(report.sets[lookahead], 6), "]"));
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item)).push(item);
  }
  return [...groups.values()];
}

const tokensOf = (entries) => symbolLinks(entries.map((entry) => entry.token ?? entry[0]));
const reduceLink = (rule) => ruleLink(rule, `reduce ${rule}`);

function actionRows(state) {
  const actions = actionsOf(state), fallback = states[state].default;
  const others = groupBy(actions.filter(([, kind]) => kind !== "shift"), ([, , rule]) => rule);
  const rest = span("faint", actions.length > 0 ? "on any other token" : "without reading a token");
  if (state === report.final_state) return wideRow("accept");
  return [
    element("div", {}, some(actions.filter(([, kind]) => kind === "shift"),
      ([token, , target]) => wideRow(stateLink(target, `shift ${target}`), symbolLink(token)), 20)),
    others.map((group) => wideRow(group[0][1] === "error" ? "error" : reduceLink(group[0][2]), tokensOf(group))),
    wideRow(fallback === null ? "error" : reduceLink(fallback), rest),
  ];
}

// Tokens that compete for the same two actions are shown together.
function conflictCards(state) {
  const { conflicts, explanations } = states[state];
  const numbered = conflicts.map((conflict, index) => ({ ...conflict, text: explanations[index] }));
  return groupBy(numbered, ({ rule, winner }) => `${rule} ${winner}`).map((group) => {
    const { kind, rule, winner, token, text } = group[0];
    const shifted = [...kernelOf(state), ...closureOf(state)].filter(([own, dot]) => rules[own].rhs[dot] === token);
    return element("section", { class: "alarm" },
      element("h2", {}, `${kind} conflict in `, stateLink(state, `state ${state}`)),
      wideRow(span("faint", "on"), tokensOf(group)),
      winner === null ? some(shifted, ([own, dot]) => wideRow(ruleLink(own, "shift"), ruleBody(own, dot)), 4)
        : wideRow(ruleLink(winner, "reduce"), ruleBody(winner, rules[winner].rhs.length)),
      wideRow(ruleLink(rule, "not reduce"), ruleBody(rule, rules[rule].rhs.length)),
      text && element("pre", {}, "\n", text));
  });
}

function resolvedRow(group) {
  const { outcome, rule } = group[0];
  return wideRow(outcome, "on ", tokensOf(group), span("faint", "in the conflict with "), ruleLink(rule, `rule ${rule}`));
}

function pathCard(state) {
  const path = pathTo(state), sentence = spellOut(path.map((step) => states[step].symbol));
  return path.length > 0 && card(["Shortest way here", sentence && [" · ", parseLink(sentence, "step through it")]],
    element("div", { class: "code" }, span("faint", stateLink(0)),
      some(path, (step) => [" ", symbolLink(states[step].symbol), " ", span("faint", stateLink(step))])));
}

const stateByLabel = once(() => new Map(states.flatMap(({ code }, state) =>
  [...(code ?? "").matchAll(/^(yy\w+):/gm)].map(([, label]) => [label, state]))));

// A jump links to the state whose code has its label.
const linkedCode = (code) => code.replace(/^\n+/, "").split(/(?<=goto )(yy\w+)/)
  .map((part) => (stateByLabel().has(part) ? stateLink(stateByLabel().get(part), part) : part));

function codeCard(code) {
  if (code) return card("Generated C", element("pre", { id: "code", class: "long" }, linkedCode(code)));
  return states.some((state) => state.code) && card("Generated C",
    span("faint", "None of its own: optimisation skips this state or shares another's code. With -O0, each has a block."));
}

function stateView(state) {
  const { gotos, resolved, code, symbol } = states[state];
  const predecessors = predecessorsOf(state);
  return [
    heading(`State ${state}`, state > 0 && stateLink(state - 1, "← previous"),
      state + 1 < states.length && stateLink(state + 1, "next →")),
    conflictCards(state),
    element("section", {}, neighbourhood(state, predecessors)),
    columns(
      [listCard("Items", kernelOf(state), itemRow, 30),
        card("Actions", actionRows(state)),
        listCard("Gotos", gotos, ([lhs, target]) => wideRow(stateLink(target, `go to ${target}`), symbolLink(lhs)), 20),
        listCard("Resolved by precedence", groupBy(resolved, ({ outcome, rule }) => outcome + rule), resolvedRow),
        listCard("Closure", closureOf(state), itemRow, 12)],
      [codeCard(code),
        pathCard(state),
        listCard("Reached from", predecessors, (from) => stateRow(from, itemBefore(from, symbol)), 12)]),
  ];
}
