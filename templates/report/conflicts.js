// A conflict: its cause, the tree of each reading, and advice.
const DERIVATION = { pitch: 38, gap: 12, margin: 14, leastScale: 0.6 };

const labelWidth = (text) =>
  [...text].reduce((width, character) => width + (character > "\u1100" ? 1.7 : 1), 0) * PICTURE.character;

// From nodes in preorder. The dot becomes a leaf, and what derives nothing gets a leaf ε.
function derivationTree(nodes) {
  let next = 0;
  const read = () => {
    const [symbol, rule, dot, vanishes] = nodes[next++];
    const children = rule < 0 ? [] : rules[rule].rhs.map(read);
    if (vanishes || (rule >= 0 && children.length === 0)) children.push({ text: "ε", kind: "faint", children: [] });
    if (dot >= 0) children.splice(dot === rules[rule].rhs.length ? children.length : dot, 0, { text: "•", kind: "dot", children: [] });
    return { symbol, rule, acts: dot >= 0, text: fitted(nameOf(symbol), 240), kind: symbols[symbol].kind, children };
  };
  return read();
}

// Leaves lie in one row, so that they read as the sentence. Each node is centred over its rule.
function placeDerivation(node, left, leaves) {
  const own = labelWidth(node.text) + DERIVATION.gap;
  const breadth = (tree) => (tree.breadth ??= Math.max(labelWidth(tree.text) + DERIVATION.gap,
    tree.children.reduce((sum, child) => sum + breadth(child), 0)));
  let x = left + (breadth(node) - node.children.reduce((sum, child) => sum + breadth(child), 0)) / 2;
  for (const child of node.children) x = placeDerivation(child, x, leaves);
  const parts = node.children.filter(({ kind }) => kind !== "dot");
  const middle = parts.length > 0 ? (parts[0].x + parts.at(-1).x) / 2 : 0;
  node.x = Math.min(Math.max(middle, left + own / 2), left + node.breadth - own / 2);
  node.height = parts.reduce((most, part) => Math.max(most, part.height + 1), 0);
  if (parts.length === 0) leaves.push(node);
  return left + node.breadth;
}

function drawDerivation(node, yOf) {
  const y = yOf(node), label = shape("text", { x: node.x, y, class: node.kind }, node.text);
  const width = labelWidth(node.text) + 6;
  // An edge slants to the next level only, so that it crosses no other node.
  const edge = (child) =>
    shape("path", { d: `M${node.x},${y + 5} L${child.x},${y + DERIVATION.pitch - 14} V${yOf(child) - 14}` });
  return shape("g", { class: node.acts ? "acts" : "" },
    node.isAhead && shape("rect", { class: "ahead", x: node.x - width / 2, y: y - 13, width, height: 18, rx: 4 }),
    node.symbol === undefined ? label : shape("a", { href: node.rule >= 0 ? `#rule/${node.rule}` : `#symbol/${node.symbol}` },
      shape("title", {}, node.rule >= 0 ? itemText(node.rule) : nameOf(node.symbol)), label),
    node.children.map((child) => [child.kind !== "dot" && edge(child), drawDerivation(child, yOf)]));
}

// The conflict's token stands beside a tree that ends at the dot.
function derivationFigure({ heading, nodes }, token) {
  const roots = [derivationTree(nodes)], leaves = [];
  let width = placeDerivation(roots[0], 0, leaves);
  const ahead = () => leaves.slice(leaves.findIndex(({ kind }) => kind === "dot")).find((leaf) => "symbol" in leaf);
  if (!ahead()) {
    roots.push(derivationTree([[token, -1, -1, 0]]));
    width = placeDerivation(roots[1], width, leaves);
  }
  ahead().isAhead = true;
  const { pitch, margin, leastScale } = DERIVATION, levels = roots[0].height;
  return element("figure", {}, element("figcaption", {}, heading),
    shape("svg", { class: "derivation", width, viewBox: `0 0 ${width} ${levels * pitch + margin + 8}`,
      style: `min-width: ${width * leastScale}px`, "aria-label": heading },
      roots.map((root) => drawDerivation(root, ({ height }) => margin + (levels - height) * pitch))));
}

const explanationParts = ({ cause, readings, drawing, inputHeading, input, advice, lines }, token) => [
  element("p", { class: "cause" }, cause),
  readings ? element("div", { class: "readings" },
    readings.map((reading) => reading.nodes.length > 0 && derivationFigure(reading, token))) : element("pre", {}, drawing),
  inputHeading && element("p", {}, inputHeading, " ",
    span("code", tokensLink(input, input.map(nameOf).join(" ") || "(no tokens)"))),
  advice && element("p", {}, advice),
  lines.length > 0 && element("div", { class: "advice code" },
    lines.map(([label, code, place]) => [span("faint", label), span("", code), span("faint", place)])),
];

// Tokens that compete for the same two actions are shown together.
function conflictCards(state) {
  const { conflicts, explanations } = states[state];
  const numbered = conflicts.map((conflict, index) => ({ ...conflict, explanation: explanations[index] }));
  return groupBy(numbered, ({ rule, winner }) => `${rule} ${winner}`).map((group) => {
    const { kind, rule, winner, token, explanation } = group[0];
    const shifted = [...kernelOf(state), ...closureOf(state)].filter(([own, dot]) => rules[own].rhs[dot] === token);
    return element("section", { class: "alarm" },
      element("h2", {}, `${kind} conflict in `, stateLink(state, `state ${state}`)),
      wideRow(span("faint", "on"), tokensOf(group)),
      winner === null ? some(shifted, ([own, dot]) => wideRow(ruleLink(own, "shift"), ruleBody(own, dot)), 4)
        : wideRow(ruleLink(winner, "reduce"), ruleBody(winner, rules[winner].rhs.length)),
      wideRow(ruleLink(rule, "not reduce"), ruleBody(rule, rules[rule].rhs.length)),
      explanationParts(explanation, token));
  });
}
