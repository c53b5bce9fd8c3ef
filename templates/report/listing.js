// The C of a state. States share code, so a state's own is followed to where it has chosen and acted.
const listing = once(() => {
  const nodes = report.listing.map(([number, label, state, next, fallsThrough, endsTurn, code]) =>
    ({ number, label, state, next, fallsThrough, endsTurn, code }));
  return { nodes, byNumber: new Map(nodes.map((node) => [node.number, node])),
    byLabel: new Map(nodes.map((node) => [node.label, node])) };
});

// The passes may give a state several ways in. The longest comes first.
function nodesOfState(state) {
  const { nodes, byNumber } = listing();
  const runFrom = (first) => {
    const run = new Set();
    for (let node = first; node && !run.has(node);) {
      run.add(node);
      const next = byNumber.get(node.next);
      node = !node.endsTurn && (node.fallsThrough || next.next >= 0) && next;
    }
    return [...run];
  };
  const runs = nodes.filter((node) => node.state === state && node.next >= 0).map(runFrom);
  return [...new Set(runs.sort((a, b) => b.length - a.length).flat())];
}

// A label links to its rule, or to the state whose code has it.
function linkedCode(code) {
  return code.split(/(?<=goto |YYGOTO\(|goes on at )(yy\w+)/).map((part) => {
    const state = listing().byLabel.get(part)?.state, rule = part.match(/^yyrule_(\d+)_/)?.[1];
    return rule ? ruleLink(rule, part) : state >= 0 ? stateLink(state, part) : part;
  });
}

function listedCode(node, index, nodes, state) {
  const previous = nodes[index - 1], next = listing().byNumber.get(node.next);
  const turnsShared = node.state !== state && node.state >= 0 && node.next >= 0 && node.state !== previous.state;
  const isApart = !previous?.fallsThrough || previous.next !== node.number;
  const code = node.code.replace(/^\n+/, "");
  return [
    turnsShared ? span("shared", "shared with ", stateLink(node.state, `state ${node.state}`)) : isApart && index > 0 && "\n",
    isApart && !code.startsWith(`${node.label}:`) && span("faint", `/* ${node.label} */\n`),
    linkedCode(code),
    node.fallsThrough === 1 && next !== nodes[index + 1] && span("faint", linkedCode(`    /* goes on at ${next.label} */\n`)),
  ];
}

function codeCard(state) {
  const nodes = nodesOfState(state);
  if (nodes.length > 0)
    return card("Generated C", element("pre", { id: "code", class: "long" },
      nodes.map((node, index) => listedCode(node, index, nodes, state))));
  return report.listing.length > 0 && card("Generated C",
    span("faint", "None of its own: optimisation skips this state or shares another's code. With -O0, each has a block."));
}
