// The view of one state.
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

function stateView(state) {
  const { gotos, resolved, symbol } = states[state];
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
      [codeCard(state),
        pathCard(state),
        listCard("Reached from", predecessors, (from) => stateRow(from, itemBefore(from, symbol)), 12)]),
  ];
}
