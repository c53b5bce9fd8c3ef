// The other views, and the choice of view from the address: #rules, #state/12, #search/text.
const LR_NAMES = { lr0: "LR(0)", slr: "SLR", lalr: "LALR", ielr: "IELR", "canonical-lr": "canonical LR(1)" };
const searchBox = document.getElementById("search");
const tokenList = symbols.filter(({ number }) => isToken(number));
const nonterminalList = symbols.filter(({ number }) => !isToken(number));
const placeOf = ({ line }) => line && span("faint", `line ${line}`);

function symbolRow({ number, name, identifier, nullable, useless, precedence, associativity }) {
  const notes = [identifier !== name && identifier, nullable && "nullable", useless && "useless",
    precedence && `%${associativity} ${precedence}`];
  return row(span("faint", number), symbolLink(number), span("faint", " ", notes.filter(Boolean).join(", ")));
}

function overview() {
  const figure = (title, count, href) => card(title, link(href, count.toLocaleString("en")));
  return [
    heading(report.file, span("faint", `${LR_NAMES[report.lr_type]} automaton`)),
    element("div", { class: "figures" },
      figure("Tokens", tokenList.length, "#symbols"),
      figure("Nonterminals", nonterminalList.length, "#symbols"),
      figure("Rules", rules.length, "#rules"),
      figure("States", states.length, "#states"),
      figure("Shift/reduce", report.shift_reduce, "#conflicts"),
      figure("Reduce/reduce", report.reduce_reduce, "#conflicts")),
    listCard("States with conflicts", conflictedStates, stateRow, 10),
    columns(listCard("Rules", [...rules.keys()], ruleRow, 40), listCard("States", [...states.keys()], stateRow, 40)),
  ];
}

function conflictsView() {
  const resolved = [...states.keys()].filter((state) => states[state].resolved.length > 0);
  return [
    heading("Conflicts", conflictedStates.length === 0 ? "None." :
      `${report.shift_reduce} shift/reduce, ${report.reduce_reduce} reduce/reduce`),
    some(conflictedStates, conflictCards, 30),
    listCard("States where precedence resolved a conflict", resolved, stateRow),
  ];
}

function ruleView(rule) {
  const { lhs, precedence } = rules[rule];
  const uses = states.flatMap(({ kernel, reductions }, state) => {
    const dots = kernel.filter(([own]) => own === rule).map(([, dot]) => dot);
    if (dots.length === 0 && reductions.some(([own]) => own === rule)) dots.push(0);
    return dots.map((dot) => [state, [rule, dot]]);
  });
  const lost = conflictedStates.filter((state) =>
    states[state].conflicts.some((conflict) => conflict.rule === rule || conflict.winner === rule));
  return [
    heading(`Rule ${rule}`, placeOf(rules[rule])),
    element("section", {}, ruleWithAction(rule),
      precedence !== null && symbols[precedence].precedence > 0 &&
        row("", span("faint", "has the precedence of "), symbolLink(precedence))),
    listCard("In a conflict in", lost, stateRow),
    columns(listCard("States inside the rule", uses, (use) => stateRow(...use)),
      listCard("All rules of its left side", rulesOf[lhs], ruleRow)),
  ];
}

function symbolView(number) {
  const symbol = symbols[number];
  const fact = (label, value) => (value || value === 0) && wideRow(span("faint", label), value);
  const example = !isToken(number) && spellOut([number]);
  return [
    heading(symbol.name, span("faint", symbol.useless ? "useless nonterminal" : symbol.kind), placeOf(symbol)),
    element("section", {},
      fact("Symbol", number), fact("Declared as", symbol.identifier), fact("Code", symbol.code), fact("Type", symbol.type),
      fact("Precedence", symbol.precedence > 0 && `${symbol.precedence}, %${symbol.associativity}`),
      fact("Falls back to", report.fallbacks[number] > 0 && symbolLink(report.fallbacks[number])),
      symbol.first && [fact("Nullable", symbol.nullable ? "yes" : "no"),
        fact("FIRST", symbolLinks(symbol.first, 30)), fact("FOLLOW", symbolLinks(symbol.follow, 30))],
      fact("Shortest", example)),
    columns(
      [listCard("Rules", rulesOf[number], ruleWithAction),
        listCard("Patterns", patternsOf(number), patternRow),
        listCard("Used in", [...rules.keys()].filter((rule) => rules[rule].rhs.includes(number)), ruleRow)],
      listCard("States that it leads to", [...states.keys()].filter((state) => states[state].symbol === number), stateRow)),
  ];
}

// Every word must occur. A full stop on its own stands for the dot of an item.
function searchView(query = "") {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean).map((word) => (word === "." ? "•" : word));
  const phrase = words.join(" ");
  const number = +query.match(/^\s*(?:state|rule)?\s*(\d+)\s*$/i)?.[1];
  // Those that hold the words side by side come first.
  const matching = (items, textOf) => {
    const ranks = [[], [], []];
    for (const item of items) {
      const text = textOf(item).toLowerCase();
      if (words.every((word) => text.includes(word)))
        ranks[` ${text} `.includes(` ${phrase} `) ? 0 : text.includes(phrase) ? 1 : 2].push(item);
    }
    return ranks.flat();
  };
  const ruleHits = matching(rules.keys(), (rule) => itemText(rule));
  const items = states.flatMap(({ kernel }, state) => kernel.map((item) => [state, item]));
  const stateHits = groupBy(matching(items, ([, item]) => itemText(...item)), ([state]) => state).map(([hit]) => hit);
  if (rules[number]) ruleHits.unshift(number);
  if (states[number]) stateHits.unshift([number]);
  const cards = [
    listCard("Symbols", matching(symbols, ({ name, identifier }) => `${name} ${identifier ?? ""}`), symbolRow, 12),
    listCard("Rules", ruleHits, ruleRow, 25),
    listCard("Patterns", matching(scanner?.patterns ?? [], ({ regex, action }) => `${regex} ${action ?? ""}`), patternRow, 12),
    listCard("Actions", matching([...rules.keys()].filter((rule) => report.actions[rule]), (rule) => report.actions[rule]),
      ruleWithAction, 6),
    listCard("States", stateHits, (hit) => stateRow(...hit), 25)];
  return [heading("Search", query), cards.some(Boolean) ? cards : element("p", {}, "Nothing matches.")];
}

const numbered = (list, view) => (text) =>
  /^\d+$/.test(text) && list[+text] ? view(+text) : heading("Not in this grammar");

const views = new Map(Object.entries({
  rules: () => [heading("Rules"), element("section", {}, some([...rules.keys()], ruleWithAction, 300))],
  symbols: () => [heading("Symbols"), columns(listCard("Tokens", tokenList, symbolRow, 300),
    listCard("Nonterminals", nonterminalList, symbolRow, 300))],
  states: () => [heading("States"), element("section", {}, some([...states.keys()], stateRow, 300))],
  conflicts: conflictsView,
  patterns: patternsView,
  parse: (sentence) => (scanner && sentence === undefined ? textView() : parseView(sentence)),
  text: (text) => (scanner ? textView(text) : parseView()),
  tokens: parseView,
  search: searchView,
  rule: numbered(rules, ruleView),
  symbol: numbered(symbols, symbolView),
  state: numbered(states, stateView),
}));

function decoded(text) {
  try {
    return text && decodeURIComponent(text);
  } catch {
    return text;
  }
}

function showView() {
  const [, name, argument] = location.hash.match(/^#?([^/]*)(?:\/(.*))?$/);
  const view = document.getElementById("view");
  view.replaceChildren();
  fill(view, {}, [(views.get(name) ?? overview)(decoded(argument))]);
  if (document.activeElement !== searchBox) searchBox.value = name === "search" ? decoded(argument) ?? "" : "";
  for (const tab of document.querySelectorAll("nav a"))
    if (name && tab.hash.startsWith(["text", "tokens"].includes(name) ? "#parse" : `#${name}`)) tab.setAttribute("aria-current", "page");
    else tab.removeAttribute("aria-current");
  scrollTo(0, 0);
}

searchBox.addEventListener("input", () => {
  const address = `#search/${encodeURIComponent(searchBox.value)}`;
  if (location.hash.startsWith("#search/")) location.replace(address);
  else location.hash = address;
});
addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.target.matches("input, textarea")) return;
  event.preventDefault();
  searchBox.select();
});
addEventListener("hashchange", showView);
if (!scanner) document.querySelector("nav a[href='#patterns']").remove();
document.title = `${report.file} · pici`;
document.getElementById("file").textContent = report.file.split("/").at(-1);
showView();
