// Shows the scanner's patterns, and the text that it has read.
const patternsOf = (token) => scanner?.patterns.filter((pattern) => pattern.token === token) ?? [];
const regexText = ({ regex, flags }) => `/${regex}/${flags}`;

const patternRow = (pattern) => [
  row(span("faint", pattern.line), pattern.modes.length > 0 && `<${pattern.modes.join(", ")}> `,
    pattern.name ?? (pattern.token === NONE ? span("faint", "skip") : symbolLink(pattern.token)), " ", regexText(pattern)),
  pattern.action && row("", actionBlock(pattern.action)),
];

function patternsView() {
  if (!scanner) return heading("Patterns", "This grammar has no scanner of its own.");
  const { indent, dedent, newline } = scanner.indentation ?? {};
  const literals = scanner.rules.filter(({ pattern, token }) => pattern === NONE && token !== newline).map(({ token }) => token);
  return [
    heading("Patterns", "The longest match wins, then a literal, then the earlier line."),
    listCard("Patterns, by line", scanner.patterns, patternRow, 300),
    listCard("Fragments, by line", scanner.fragments, patternRow, 300),
    scanner.indentation && card("From the indentation", element("div", { class: "code" }, symbolLinks([indent, dedent, newline]))),
    literals.length > 0 && card("Literals, which match themselves", element("div", { class: "code" }, symbolLinks(literals, 300))),
  ];
}

const clipped = (text) => ([...text].length > 24 ? `${[...text].slice(0, 23).join("")}…` : text)
  .replace(/[\0-\x1f]/g, (control) => JSON.stringify(control).slice(1, -1));

// The line of the token, with its place.
function textAround({ bytes }, { start, end }) {
  const lines = textBetween(bytes, 0, start).split(/\r\n?|\n/), before = [...lines.at(-1)];
  return [span("faint", `${lines.length}:${before.length + 1}  `),
    span("source", before.slice(-60).join(""), span("chosen", textBetween(bytes, start, Math.min(end, start + 200))),
      bytes[end - 1] !== NEWLINE && textBetween(bytes, end, end + 60).split(/[\r\n]/)[0])];
}

// Most actions only make a value. The others are named.
function unrunActionsNote(matched) {
  const steering = /\b(return|YYBEGIN|YYPUSH_MODE|YYPOP_MODE|YYLESS|YYMORE|YYEMIT|YYINCLUDE_(FILE|STREAM|TEXT))\b/;
  const decisive = [...matched].filter(({ action }) => action && steering.test(action));
  if (decisive.length > 0)
    return element("section", { id: "unrun" },
      element("p", { class: "problem" }, "No C runs here, so the real scanner may give other tokens after these patterns:"),
      some(decisive, patternRow, 3));
  return [...matched].some(({ action }) => action) && element("p", { class: "faint" }, "The actions of patterns do not run here.");
}
