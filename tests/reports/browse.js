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

const scenarios = {
  async dragon() {
    await search("T '*' . F");
    await follow("main a[href^='#state']", "");
    expect(textOf("svg .here"), "T: T '*' • F");
    expect(textOf("#code"), "YYSHIFT");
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
    expect(textOf(".alarm pre"), "ambiguous");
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
