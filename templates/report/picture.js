// A state's neighbourhood: the states that lead to it on the left, those it leads to on the right.
const PICTURE = { width: 1300, pitch: 32, mostRows: 10, side: 300, middle: 320, character: 7.3 };

const shape = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

function fitted(text, width) {
  const room = Math.floor(width / PICTURE.character), characters = [...text];
  if (characters.length <= room) return text;
  const end = Math.min(characters.length, Math.max(room, characters.indexOf("•") + (room >> 1)));
  const kept = characters.slice(end - room, end);
  if (end > room) kept[0] = "…";
  if (end < characters.length) kept[room - 1] = "…";
  return kept.join("");
}

function stateBox(state, x, y, width, lines, className) {
  const height = lines.length * 16 + 10, top = y - height / 2;
  const conflicted = states[state].conflicts.length > 0 ? " conflicted" : "";
  return shape("a", { href: `#state/${state}`, class: className + conflicted },
    shape("title", {}, states[state].kernel.slice(0, 20).map((item) => itemText(...item)).join("\n")),
    shape("rect", { x, y: top, width, height, rx: 6 }),
    lines.map((line, index) => shape("text", { x: x + 8, y: top + 17 + index * 16 }, line)));
}

function neighbourBox(state, x, y, symbol) {
  const number = `${state} `;
  const room = PICTURE.side - 16 - number.length * PICTURE.character;
  const label = [shape("tspan", { "font-weight": "bold" }, number),
    fitted(itemText(...itemBefore(state, symbol)), room)];
  return stateBox(state, x, y, PICTURE.side, [label], "");
}

// The curve takes 50 units at one end, and the rest is straight, under the label.
function arrow(symbol, [x1, y1], [x2, y2], bendsAt) {
  const bend = `C${bendsAt + 25},${y1} ${bendsAt + 25},${y2} ${bendsAt + 50},${y2}`;
  return [
    shape("path", { d: `M${x1},${y1} H${bendsAt} ${bend} H${x2}`, class: isToken(symbol) ? "" : "goto" }),
    shape("path", { d: `M${x2 - 7},${y2 - 4} l7,4 l-7,4` }),
  ];
}

const arrowLabel = (symbol, x, y, anchor) =>
  shape("text", { x, y: y - 5, class: symbols[symbol].kind, "text-anchor": anchor },
    shape("title", {}, nameOf(symbol)), fitted(nameOf(symbol), 135));

function pictureColumn(neighbours, x, middle, symbol, draw) {
  const rows = Math.min(neighbours.length, PICTURE.mostRows);
  return neighbours.slice(0, rows).map((state, index) => {
    const y = middle + (index - (rows - 1) / 2) * PICTURE.pitch;
    if (index === rows - 1 && neighbours.length > rows)
      return shape("text", { x: x + 8, y: y + 4, class: "faint" }, `and ${neighbours.length - index} more`);
    return [neighbourBox(state, x, y, symbol), draw(state, y)];
  });
}

function neighbourhood(state, predecessors) {
  const { width, pitch, mostRows, side, middle } = PICTURE;
  const { kernel, symbol } = states[state];
  const successors = [];
  eachMove(state, (_, target) => successors.push(target));
  const lines = [shape("tspan", { "font-weight": "bold" }, `State ${state}`),
    ...kernel.slice(0, 5).map((item) => fitted(itemText(...item), middle - 16))];
  if (kernel.length > 5) lines.push("…");
  const rows = Math.min(mostRows, Math.max(predecessors.length, successors.length));
  const height = Math.max(rows * pitch + 12, lines.length * 16 + 16), centre = height / 2;
  const left = (width - middle) / 2, right = left + middle, last = width - side - 1;
  return shape("svg", { class: "neighbours", viewBox: `0 0 ${width} ${height}`, "aria-label": `Neighbours of state ${state}` },
    pictureColumn(predecessors, 1, centre, symbol, (_, y) => arrow(symbol, [side + 1, y], [left, centre], side + 1)),
    predecessors.length > 0 && arrowLabel(symbol, left - 6, centre, "end"),
    pictureColumn(successors, last, centre, null, (target, y) => [
      arrow(states[target].symbol, [right, centre], [last, y], right),
      arrowLabel(states[target].symbol, last - 6, y, "end")]),
    stateBox(state, left, centre, middle, lines, "here"));
}
