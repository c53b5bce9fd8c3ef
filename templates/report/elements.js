// Building blocks of the views. Text enters the page as text nodes only, never as markup.
function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes))
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  for (const child of children.flat(Infinity)) if (child || child === 0) node.append(child);
  return node;
}

const element = (tag, attributes, ...children) =>
  fill(document.createElement(tag), attributes, children);
const span = (className, ...children) => element("span", { class: className }, children);
const link = (href, ...children) => element("a", { href }, children);
const card = (title, ...children) => element("section", {}, element("h2", {}, title), children);
const row = (head, ...rest) => element("div", { class: "row" }, span("", head), span("", rest));
const wideRow = (...cells) => fill(row(...cells), { class: "row wide" }, []);
const columns = (...sides) =>
  element("div", { class: "columns" }, sides.map((side) => side && element("div", {}, side)));
const heading = (title, ...notes) =>
  element("h1", {}, title, " ", notes.map((note) => note && element("small", {}, note)));
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

// Draws the first `limit` items, and a button for more, so that no list is slow to show.
function some(items, draw, limit = 100, from = 0) {
  const end = from + limit + 2 < items.length ? from + limit : items.length;
  const more = end < items.length && element("button", {
    class: "more",
    click: () => more.replaceWith(some(items, draw, Math.min(limit * 10, 2000), end)),
  }, `${(items.length - end).toLocaleString("en")} more`);
  return fill(document.createDocumentFragment(), {},
    [items.slice(from, end).map((item) => draw(item)), more]);
}

const listCard = (title, items, draw, limit) =>
  items.length > 0 && card(title, some(items, draw, limit));

const stateLink = (state, text = state) => link(`#state/${state}`, text);
const ruleLink = (rule, text = rule) => link(`#rule/${rule}`, text);
const parseLink = (sentence, text) => link(`#parse/${encodeURIComponent(sentence)}`, text);
const tokensLink = (tokens, text) => parseLink(tokens.map(nameOf).join(" "), text);
const symbolLink = (symbol) =>
  element("a", { href: `#symbol/${symbol}`, class: symbols[symbol].kind }, nameOf(symbol));
const symbolLinks = (list, limit = 12) => some(list, (symbol) => [symbolLink(symbol), " "], limit);

function ruleBody(rule, dot) {
  const { lhs, rhs } = rules[rule];
  const parts = rhs.map(symbolLink);
  if (dot !== undefined) parts.splice(dot, 0, span("dot", "•"));
  return [symbolLink(lhs), ":", parts.length > 0 ? parts.map((part) => [" ", part]) : " ε"];
}

const ruleRow = (rule) =>
  row(span("faint", ruleLink(rule)), ruleBody(rule), rules[rule].useless && span("faint", " (useless)"));

// Its lines lose the indentation that they share.
function actionBlock(code) {
  const [first, ...rest] = code.replaceAll("\t", "    ").split("\n");
  const indent = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return element("pre", { class: "action long" }, [first, ...rest.map((line) => line.slice(indent))].join("\n"));
}

const ruleWithAction = (rule) => [ruleRow(rule), report.actions[rule] && row("", actionBlock(report.actions[rule]))];

function stateRow(state, [rule, dot] = states[state].kernel[0]) {
  const { kernel, conflicts } = states[state];
  return row(stateLink(state), ruleBody(rule, dot),
    kernel.length > 1 && span("faint", ` and ${counted(kernel.length - 1, "other item")}`),
    conflicts.length > 0 && span("problem", ` ${counted(conflicts.length, "conflict")}`));
}
