// Parses a typed sentence, and shows the parser at any step. Stacks are immutable lists of
// { state, tree, below }, so every step keeps its own. A token is { symbol }, and one from the
// scanner also has its text and place.
const MOST_TURN_STEPS = 20000, DEEPEST_TREE = 40;

const tokenBySpelling = once(() => {
  const map = new Map();
  for (const key of ["literal", "identifier", "name"])
    for (const symbol of symbols) if (isToken(symbol.number) && symbol[key]) map.set(symbol[key], symbol.number);
  return map;
});

function wordsOf(sentence) {
  const words = [];
  for (let rest = sentence.trim(); rest; rest = rest.slice(words.at(-1).length).trimStart()) {
    const quoted = rest.match(/^("(\\.|[^"\\])*"|'(\\.|[^'\\])*')/)?.[0];
    words.push(tokenBySpelling().has(quoted) ? quoted : rest.match(/\S+/)[0]);
  }
  return words;
}

// Runs the parser until it shifts, accepts or fails, and tells `record` of each step.
function takeTurn(stack, token, record = () => {}) {
  for (let count = 0; count < MOST_TURN_STEPS; count++) {
    const [action, target] = token.complaint ? ["error"] : actionOn(stack.state, token.symbol);
    const kind = action === "shift" && target === report.final_state ? "accept" : action;
    record({ stack, kind, target });
    if (kind === "accept" || kind === "error") return { kind };
    if (kind === "shift") {
      stack = { state: target, tree: { ...token, children: [] }, below: stack };
      if (token.symbol !== END) return { kind, stack };
      continue;
    }
    const { lhs, rhs } = rules[target], children = [];
    for (; children.length < rhs.length; stack = stack.below) children.push(stack.tree);
    const tree = { symbol: lhs, children: children.reverse() };
    stack = { state: gotoOn(stack.state, lhs), tree, below: stack };
  }
  record({ stack, kind: "loop" });
  return { kind: "loop" };
}

function parseSteps(tokens) {
  const steps = [];
  for (let position = 0, stack = { state: 0 }; stack; position++) {
    const turnStack = stack;
    stack = takeTurn(stack, tokens[position],
      (step) => steps.push({ ...step, position, turnStack })).stack;
  }
  return steps;
}

const expectedAfter = (stack) => [...symbols.keys()].filter((token) =>
  isToken(token) && token !== ERROR && !actsAsFallback(stack.state, token) && ["shift", "accept"].includes(takeTurn(stack, { symbol: token }).kind));

function stepAction({ kind, target }) {
  if (kind === "shift") return ["shift, and go to ", stateLink(target, `state ${target}`)];
  if (kind === "reduce") return ["reduce by ", ruleLink(target, `rule ${target}`), " (", ruleBody(target), ")"];
  return kind === "accept" ? "accept" : span("problem", kind === "loop" ? "the parser loops" : "syntax error");
}

// The text is left out where the name has it.
const tokenLabel = ({ symbol, text }) =>
  [symbolLink(symbol), text && text !== symbols[symbol].literal && [" ", span("text", clipped(text))]];

function treeList(trees, depth = 0) {
  const branches = (children) => depth < DEEPEST_TREE ? treeList(children, depth + 1) :
    element("button", { class: "more", click: (event) => event.target.replaceWith(treeList(children)) }, "deeper");
  return element("ul", { class: "tree" }, some(trees, (tree) =>
    element("li", {}, tokenLabel(tree),
      tree.children.length > 0 ? branches(tree.children) : !isToken(tree.symbol) && span("faint", " ε"))));
}

function stepDisplay(steps, index, tokens, text, show) {
  const step = steps[index], slots = [];
  for (let slot = step.stack; slot.below; slot = slot.below) slots.push(slot);
  slots.reverse();
  const [next, ...later] = tokens.slice(step.position);
  const first = Math.max(0, index - 15);
  const line = (label, ...content) => fill(wideRow(span("faint", label), content), { id: label.toLowerCase() }, []);
  return [
    element("section", {},
      line("Stack", span("faint", stateLink(0)),
        slots.map((slot) => [" ", symbolLink(slot.tree.symbol), " ", span("faint", stateLink(slot.state))])),
      line("Input", span("chosen", tokenLabel(next)), " ", some(later, (token) => [tokenLabel(token), " "], 40)),
      text && line("Text", textAround(text, next)),
      line("Action", next.complaint ? span("problem", next.complaint) : stepAction(step), step.kind === "reduce" && report.actions[step.target] &&
        actionBlock(report.actions[step.target])),
      step.kind === "error" && !next.complaint && line("Expected", symbolLinks(expectedAfter(step.turnStack), 40))),
    columns(
      card(step.kind === "accept" ? "Parse tree" : "Trees on the stack",
        element("div", { class: "forest code" }, treeList(slots.map((slot) => slot.tree)))),
      [card(["Items of ", stateLink(step.stack.state, `state ${step.stack.state}`)],
        some(kernelOf(step.stack.state), itemRow, 12)),
      card("Steps", steps.slice(first, first + 30).map((other, offset) =>
        fill(row(span("faint", first + offset + 1), stepAction(other)),
          { class: other === step ? "row chosen" : "row", click: () => show(first + offset) }, [])))]),
  ];
}

function stepThroughWords(sentence) {
  const words = wordsOf(sentence), tokens = words.map((word) => tokenBySpelling().get(word));
  if (tokens.includes(undefined))
    return element("p", { class: "problem" }, `${words[tokens.indexOf(undefined)]} is not a token of the grammar.`);
  if (tokens.at(-1) === END) tokens.pop();
  if (tokens.includes(END)) return element("p", { class: "problem" }, `${nameOf(END)} can only end a sentence.`);
  return stepThrough([...tokens, END].map((symbol) => ({ symbol })));
}

// Real text takes many steps, so it opens at its outcome.
function stepThrough(tokens, text) {
  const steps = parseSteps(tokens), last = steps.length - 1;
  const display = element("div", {}), counter = span("faint");
  const slider = element("input", { type: "range", "aria-label": "Step", max: last, input: () => show(+slider.value) });
  const button = (id, label, target) => element("button", { id, click: () => show(target(+slider.value)) }, label);
  const back = [button("first", "First", () => 0), button("back", "Back", (at) => at - 1)];
  const forth = [button("next", "Step", (at) => at + 1), button("last", "Last", () => last)];
  function show(index) {
    slider.value = index;
    counter.textContent = `step ${index + 1} of ${steps.length}`;
    for (const control of back) control.disabled = index === 0;
    for (const control of forth) control.disabled = index === last;
    display.replaceChildren(...stepDisplay(steps, index, tokens, text, show));
  }
  show(text ? last : 0);
  return [element("div", { class: "controls" }, back, forth, slider, counter), display];
}

function parseView(sentence) {
  const example = spellOut([report.start]);
  const box = element("input", { id: "sentence", "aria-label": "Sentence", spellcheck: "false",
    value: sentence ?? "", placeholder: example || "Token names, separated by spaces" });
  const submit = (event) => {
    event.preventDefault();
    location.hash = `#parse/${encodeURIComponent(box.value)}`;
  };
  return [
    heading("Parse a sentence", "Write tokens by name, alias or bare text, separated by spaces.",
      scanner && link("#text", "Parse text instead")),
    element("form", { class: "controls", submit }, box, element("button", { id: "parse" }, "Parse")),
    sentence !== undefined ? stepThroughWords(sentence) :
      card("Tokens", element("div", { class: "code" }, some(symbols.slice(FIRST_USER_TOKEN).filter(({ number }) => isToken(number)),
        ({ name }) => [element("button", { click: () => (box.value += `${name} `) }, name), " "]))),
  ];
}

function stepThroughText(source) {
  const text = scanText(source);
  return [unrunActionsNote(text.matched), stepThrough(text.tokens, text)];
}

function textView(source) {
  const submit = (event) => {
    event.preventDefault();
    location.hash = `#text/${encodeURIComponent(box.value.toWellFormed?.() ?? box.value)}`;
  };
  const box = element("textarea", { id: "source", "aria-label": "Text", spellcheck: "false", rows: 6,
    placeholder: "Text in the grammar's language. Ctrl+Enter parses it.",
    keydown: (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && submit(event) }, source ?? "");
  return [
    heading("Parse text", link("#tokens", "Write tokens instead")),
    element("form", { class: "controls", submit }, box, element("button", { id: "parse" }, "Parse")),
    source !== undefined && stepThroughText(source),
  ];
}
