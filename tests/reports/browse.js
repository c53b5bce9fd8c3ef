// Appended to a report, this uses the page as a reader would, and leaves a verdict in it.
const find = (selector) => document.querySelector(selector);
const textOf = (selector) => find(selector).textContent;
const moved = (act) => new Promise((done) => (addEventListener("hashchange", done, { once: true }), act()));
const visit = (address) => moved(() => (location.hash = address));
const press = (node) => node.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));

function expect(actual, wanted) {
  if (!actual.includes(wanted)) throw new Error(`no '${wanted}' in '${actual.slice(0, 400)}'`);
}

function follow(selector, text) {
  const links = [...document.querySelectorAll(selector)];
  return moved(() => press(links.find((node) => node.textContent.includes(text))));
}

const search = (query) => moved(() => {
  find("#search").value = query;
  find("#search").dispatchEvent(new Event("input"));
});

async function parse(sentence) {
  await follow("nav a", "Parse");
  find("#sentence").value = sentence;
  await moved(() => find("#parse").click());
}

async function parseText(text) {
  await follow("nav a", "Parse");
  find("#source").value = text;
  await moved(() => find("#parse").click());
}

// The lowest row of a drawing, from left to right.
function sentenceOf(tree) {
  const labels = [...tree.querySelectorAll("text")], at = (label, axis) => +label.getAttribute(axis);
  const lowest = Math.max(...labels.map((label) => at(label, "y")));
  return labels.filter((label) => at(label, "y") === lowest).sort((a, b) => at(a, "x") - at(b, "x"))
    .map((label) => label.textContent).join(" ");
}

function expectNoOverlap(tree) {
  const boxes = [...tree.querySelectorAll("text")].map((label) => label.getBoundingClientRect());
  const frame = tree.getBoundingClientRect();
  for (const [index, a] of boxes.entries())
    if (a.left < frame.left || a.right > frame.right ||
      boxes.slice(0, index).some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom))
      throw new Error(`labels collide in ${sentenceOf(tree)}`);
}

function expectToFit() {
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) throw new Error(`${location.hash} is wider than the window`);
}

// The code of a state that has any goes on to where it chooses among the tokens that it shifts.
function expectWholeCode() {
  for (const state of states.keys()) {
    const code = nodesOfState(state).map((node) => node.code).join("");
    if (code && actionsOf(state).some(([token, kind]) => kind === "shift" && token !== ERROR) &&
      !/switch \(yychar\)|if \(.*(yychar|YYIN)/.test(code))
      throw new Error(`state ${state} ends early: ${code}`);
  }
}

const scenarios = {
  async many_conflicts() {
    await follow("nav a", "Conflicts");
    const trees = [...document.querySelectorAll("svg.derivation")];
    expect(trees.map(sentenceOf).join("\n"), "'{' ε • ε NAME ':' statement '}'\nNAME • THEN\n");
    trees.forEach(expectNoOverlap);
    expect(textOf("main"), "%prec UNARY");
    expectToFit();
  },
  async deep() {
    await follow("nav a", "Conflicts");
    expect(textOf(".alarm pre"), "more rules");
  },
  async csx() {
    await follow("nav a", "Patterns");
    expect(textOf("main"), '"name" /');
    expect(textOf("main .action"), "{");
    await follow("main a", '"name"');
    expect(textOf("main"), "Patterns");
    await search("leave_scope");
    expect(textOf("main .action"), "leave_scope(program)");
    await parseText("{ int whilst = 12;\n  while (whilst) print whilst; }");
    expect(textOf("#action"), "accept");
    expect(textOf(".forest"), `"int""name" whilst'='`);
    expect(textOf(".forest"), `"while"'('`);
    expectToFit();
    await parseText("{ int x = 1;\n  x = é; }");
    expect(textOf("#action"), "syntax error");
    expect(textOf("#text"), "2:7    x = é; }");
    expect(textOf("#text .chosen"), "é");
    await follow("main a", "tokens instead");
    expect(textOf("h1"), "Parse a sentence");
    await follow("nav a", "Rules");
    expect(textOf("main .action"), "program->tree = $1;");
    expectToFit();
    expectWholeCode();
  },
  async lua() {
    await parseText("x = [[a]]");
    expect(textOf("#unrun"), "YYBEGIN");
    expectWholeCode();
  },
  async layout() {
    await parseText("match é:\n  f(match\nmatch)\nb");
    expect(textOf("#action"), "accept");
    expect(textOf(".forest"), "INDENT");
    await parseText("match a:\n    b\n  c");
    expect(textOf("#action"), "matches no enclosing block");
    expect(textOf("#text"), "3:3");
    await parseText("f(:");
    expect(textOf("#expected"), "Expected')' NAME ");
    await follow("nav a", "Patterns");
    await follow("main a", "match");
    expect(textOf("main"), "Falls back toNAME");
    for (const state of states.keys()) await visit(`#state/${state}`);
  },
  // `samples` holds pairs of a text in hexadecimal and what list_tokens finds in it.
  async scanned() {
    for (const [hex, wanted] of samples) {
      const bytes = Uint8Array.from(hex.match(/\w\w/g) ?? [], (digits) => parseInt(digits, 16));
      const { tokens } = scanText(textBetween(bytes, 0, bytes.length));
      const place = (offset) => {
        const lines = textBetween(bytes, 0, offset).replace(/^\ufeff/, "").split("\n");
        return `${lines.length}.${[...lines.at(-1)].length + 1}`;
      };
      const found = tokens.slice(0, -1).map(({ symbol, start, end }) =>
        `token ${symbol === UNDEFINED ? 1 : symbols[symbol].code} ${place(start)} ${place(end)}\n`);
      expect(`(${found.join("")})`, `(${wanted})`);
    }
  },
  async dragon() {
    await search("T '*' . F");
    await follow("main a[href^='#state']", "");
    expect(textOf("svg .here"), "T: T '*' • F");
    expect(textOf("#code"), "YYSHIFT");
    expect(textOf("#code"), "shared with state 0");
    expect(textOf("#code"), "if (yychar == YYT_id) goto yyshift_1;");
    await follow("svg a", "F: id •");
    await follow("main a", "reduce 6");
    expect(textOf("h1"), "Rule 6");
    await follow("main a", "F");
    expect(textOf("main"), "FOLLOW$end '+' '*' ')'");
    await parse("id * id + id");
    const steps = [];
    for (let more = true; more; find("#next").click()) {
      steps.push(textOf("#action").replace(/^Action(s)hift.*|^Action(r)educe by rule (\d+).*|^Action/, "$1$2$3"));
      more = !find("#next").disabled;
    }
    expect(steps.join(" "), "s r6 r4 s s r6 r3 r2 s s r6 r4 r1 accept");
    expect(textOf(".forest"), "EETTFid'*'Fid'+'TFid");
    await parse("id id");
    find("#last").click();
    expect(`${textOf("#expected")}.`, "Expected$end '+' '*' .");
  },
  async dangling_else() {
    await follow("nav a", "Conflicts");
    expect(textOf(".alarm .cause"), "ambiguous");
    const [shifted, reduced] = [...document.querySelectorAll("svg.derivation")];
    for (const tree of [shifted, reduced]) {
      expect(sentenceOf(tree), "IF expr THEN IF expr THEN stmt • ELSE stmt");
      expect(tree.querySelector(".ahead").parentNode.textContent, "ELSE");
      expectNoOverlap(tree);
    }
    expect(shifted.querySelector(".acts title").textContent, "stmt: IF expr THEN stmt ELSE stmt");
    expect(`${reduced.querySelector(".acts title").textContent}.`, "stmt: IF expr THEN stmt.");
    expect(textOf(".advice"), "to shift:%precedence THEN  %precedence ELSE");
    await follow(".alarm p a", "IF expr THEN IF");
    find("#last").click();
    expect(textOf("#action"), "accept");
    await follow("nav a", "Conflicts");
    await follow(".alarm h2 a", "state");
    expect(textOf(".alarm"), "ELSE");
    find("svg .here.conflicted").remove();
  },
  async hostile() {
    await search("</script>");
    await follow("main a", '"</script>"');
    expect(textOf("h1"), '"</script>"');
    for (const state of states.keys()) await visit(`#state/${state}`);
    await parse(`"<!--" IMAGE */ '\\\\' '"' '\\'' ENTITY "@data@" "語 é" __proto__`);
    find("#last").click();
    expect(textOf("#action"), "accept");
    expect(textOf(".forest"), '"<img src=x onerror=alert(1)>"');
    await search("<img src=x>");
    expect(`${document.images.length} images`, "0 images");
    for (const address of ["#state/999", "#state/length", "#constructor", "#search/%"]) await visit(address);
  },
  async sql() {
    expectWholeCode();
    await follow("nav a", "States");
    const before = document.querySelectorAll(".row").length;
    if (before > states.length / 4) throw new Error("a long list is drawn at once");
    find("button.more").click();
    expect(`${document.querySelectorAll(".row").length}`, `${states.length}`);
    await search("state 1299");
    await follow("main a[href^='#state']", "1299");
    await follow("main a", "step through it");
    expect(textOf("#action"), "shift");
  },
};

const verdict = (text) => document.body.append(`verdict${":"} ${text}\n`);
addEventListener("error", (event) => verdict(event.message));
scenarios[report.file.match(/(\w+)\.y$/)[1]]().then(() => verdict("passed"), (error) => verdict(error.stack));
