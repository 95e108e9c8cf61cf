// Drawings of a complex. They carry their own styles, so that a saved one looks the same.

const MOST_EDGES = 4000;
const LONGEST_LABEL = 16;
const LABEL_HEIGHT = 24;
const LETTER_WIDTH = 7.3;
const INK = "#17232e";

function lines(edges, points) {
  const at = (place) => `${points[place].x.toFixed(1)} ${points[place].y.toFixed(1)}`;
  return edges.map(([a, b]) => `M${at(a)}L${at(b)}`).join("");
}

// At most this many of the items, evenly spread.
function sample(items, most) {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, i) => items[Math.floor((i * items.length) / most)]);
}

function thumbnail(complex) {
  const layout = layoutOf(complex);
  const points = fitted(layout.points, 52, 34);
  const r = Math.max(1, Math.min(4, 10 / Math.sqrt(points.length)));
  const dot = (place) => {
    const { x: cx, y: cy } = points[place];
    return svg("circle", { cx, cy, r, fill: paintOf(complex.members[place]) });
  };
  const d = lines(sample(layout.edges, 150), points);
  return svg("svg", { viewBox: "-32 -22 64 44", width: 64, height: 44, "aria-hidden": true },
    svg("path", { d, stroke: "#a9b5c0", "stroke-width": 0.5 }),
    svg("g", { stroke: "#5d6b78", "stroke-width": r / 8 }, sample([...points.keys()], 200).map(dot)));
}

// A node's shortened name and its color number, and the width that they take.
function labelOf(node) {
  const letters = [...data.names[node]];
  if (letters.length > LONGEST_LABEL) letters.splice(LONGEST_LABEL - 1, Infinity, "…");
  const number = colored ? ` ${data.colors[node]}` : "";
  // Scripts from U+2E80 on are about twice as wide as Latin letters.
  const wide = letters.filter((letter) => letter >= "\u2e80").length;
  const width = (letters.length + wide + number.length * 0.8) * LETTER_WIDTH + 18;
  return { name: letters.join(""), number, width };
}

function pill(node, label, point, shared) {
  const box = { x: -label.width / 2, y: -LABEL_HEIGHT / 2, width: label.width, height: LABEL_HEIGHT };
  const outline = { stroke: shared ? INK : "#fff", "stroke-width": shared ? 2 : 1 };
  return svg("g", { class: "node", transform: `translate(${point.x.toFixed(1)} ${point.y.toFixed(1)})` },
    svg("title", {}, describe(node)),
    svg("rect", { ...box, ...outline, rx: LABEL_HEIGHT / 2, fill: paintOf(node) }),
    svg("text", { y: 4, fill: INK }, label.name, svg("tspan", { "font-size": 9.5 }, label.number)));
}

// Where the labels go: far enough apart that the edges show between them.
function spread(layout, widths) {
  const root = Math.sqrt(widths.length);
  const widest = widths.reduce((a, b) => Math.max(a, b), 0);
  if (layout.spiral) return fitted(layout.points, root * widest * 1.7, root * LABEL_HEIGHT * 4);
  const points = fitted(layout.points, 130 + root * 78, 50 + root * 58);
  separate(points, widths, LABEL_HEIGHT);
  return points;
}

function frame(points, widths) {
  const reach = (size) => Math.ceil(points.reduce((most, p, i) => Math.max(most, size(p, i)), 0));
  const [left, right] = [-1, 1].map((side) => reach((p, i) => side * p.x + widths[i] / 2) + 12);
  const [top, bottom] = [-1, 1].map((side) => reach((p) => side * p.y) + LABEL_HEIGHT);
  const [width, height] = [left + right, top + bottom];
  return { viewBox: `${-left} ${-top} ${width} ${height}`, width, height };
}

function drawing(complex) {
  const [layout, labels] = [layoutOf(complex), complex.members.map(labelOf)];
  const widths = labels.map((label) => label.width);
  const [points, shared] = [spread(layout, widths), new Set(complex.shared)];
  const lit = svg("path", { stroke: INK, "stroke-width": 1.6 });
  const pills = complex.members.map((node, place) => {
    const element = pill(node, labels[place], points[place], shared.has(node));
    const own = () => layout.edges.filter((ends) => ends.includes(place));
    element.addEventListener("pointerenter", () => lit.setAttribute("d", lines(own(), points)));
    element.addEventListener("pointerleave", () => lit.removeAttribute("d"));
    return element;
  });
  const d = lines(sample(layout.edges, MOST_EDGES), points);
  const name = `Complex ${complex.rank}: ${sizeOf(complex)}`;
  const font = { "font-family": "Menlo, Consolas, monospace", "font-size": 12, "text-anchor": "middle" };
  return svg("svg", { ...frame(points, widths), role: "img", "aria-label": name },
    svg("path", { class: "edges", d, stroke: "#a3b0bc", "stroke-width": layout.edges.length > 100 ? 0.5 : 1.1 }),
    lit,
    svg("g", font, pills));
}

function sizeOf(complex) {
  const members = counted(complex.members.length, "member", "members");
  return `${members} and ${counted(complex.edges, "edge", "edges")}`;
}
