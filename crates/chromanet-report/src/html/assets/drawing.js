// Drawings of a complex. They carry their own styles, so that a saved one looks the same.

const MOST_EDGES = 4000;
// A longer name loses its middle, since names of one database tend to differ at their ends.
const LONGEST_LABEL = 60;
const LABEL_HEIGHT = 24;
const LETTER_WIDTH = 7.3;
const LINE_HEIGHT = 19;
const LEAST_WIDTH = 340;
const MARGIN = 12;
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
  const [paint] = paintingsFor(complex).values();
  const { keyOf } = paint(complex, coreOf(complex, layout.edges));
  const r = Math.max(1, Math.min(4, 10 / Math.sqrt(points.length)));
  const dot = (place) => {
    const { x: cx, y: cy } = points[place];
    return svg("circle", { cx, cy, r, fill: keyOf(complex.members[place]).fill });
  };
  const d = lines(sample(layout.edges, 150), points);
  return svg("svg", { viewBox: "-32 -22 64 44", width: 64, height: 44, "aria-hidden": true },
    svg("path", { d, stroke: "#a9b5c0", "stroke-width": 0.5 }),
    svg("g", { stroke: "#5d6b78", "stroke-width": r / 8 }, sample([...points.keys()], 200).map(dot)));
}

// Scripts from U+2E80 on are about twice as wide as Latin letters.
const widthOf = (text) => [...text].reduce((sum, letter) => sum + (letter >= "\u2e80" ? 2 : 1), 0) * LETTER_WIDTH;

function shortened(name) {
  const letters = [...name];
  if (letters.length > LONGEST_LABEL) letters.splice(LONGEST_LABEL / 2, letters.length - LONGEST_LABEL + 1, "…");
  return letters.join("");
}

// The text in lines that fit this width.
function wrapped(text, width) {
  const rows = [];
  for (const word of text.split(" ").map(shortened)) {
    if (rows.length && widthOf(`${rows.at(-1)} ${word}`) <= width) rows.push(`${rows.pop()} ${word}`);
    else rows.push(word);
  }
  return rows;
}

const outline = (isCore) => ({ stroke: isCore ? INK : "#8b99a6", "stroke-width": isCore ? 2 : 0.6 });

function pill(node, { text, width }, point, style) {
  const box = { x: -width / 2, y: -LABEL_HEIGHT / 2, width, height: LABEL_HEIGHT, rx: LABEL_HEIGHT / 2 };
  return svg("g", { class: "node", transform: `translate(${point.x.toFixed(1)} ${point.y.toFixed(1)})` },
    svg("title", {}, describe(node)),
    svg("rect", { ...box, ...style }),
    svg("text", { y: 4, fill: INK }, text));
}

// Where the labels go: far enough apart that the edges show between them.
function spread(layout, widths) {
  const root = Math.sqrt(widths.length);
  const widest = widths.reduce((a, b) => Math.max(a, b), 0);
  if (layout.spiral) return fitted(layout.points, root * widest * 1.7, root * LABEL_HEIGHT * 4);
  const points = fitted(layout.points, 60 + root * Math.max(78, 0.8 * widest), 30 + root * 58);
  separate(points, widths, LABEL_HEIGHT);
  return points;
}

// The box around the labels, as wide as the title and the legend need at least.
function frame(points, widths) {
  const reach = (size) => Math.ceil(points.reduce((most, p, i) => Math.max(most, size(p, i)), 0));
  const [left, right] = [-1, 1].map((side) => reach((p, i) => side * p.x + widths[i] / 2) + MARGIN);
  const [top, bottom] = [-1, 1].map((side) => reach((p) => side * p.y) + LABEL_HEIGHT);
  const width = Math.max(LEAST_WIDTH, left + right);
  return { x: (width + left - right) / 2, y: top, width, height: top + bottom };
}

// Entries one below the other, from `top` down. One with a `fill` has a swatch before its text.
function caption(entries, top, width, attributes) {
  let y = top;
  const parts = entries.flatMap(({ text, ...style }) => {
    const x = MARGIN + (style.fill ? 28 : 0);
    const swatch = style.fill ? svg("rect", { x: MARGIN, y: y + 7, width: 21, height: 13, rx: 6.5, ...style }) : null;
    return [swatch, ...wrapped(text, width - x - MARGIN).map((row) => svg("text", { x, y: (y += LINE_HEIGHT) - 1, fill: INK }, row))];
  });
  return { element: svg("g", { "font-family": "sans-serif", "font-size": 12, ...attributes }, parts), bottom: y };
}

// A known complex names the picture, and only where there is none does the best term.
function titleOf({ id, match, within, status, terms }) {
  const remark = { extends: " (extends a known one)", part: " (part of a known one)", new: " (new)" }[status] ?? "";
  const name = (match ?? within ?? terms[0])?.name;
  return `Complex ${id}${remark}${name ? `: ${name}` : ""}`;
}

function drawing(complex, paint) {
  const layout = layoutOf(complex);
  const core = coreOf(complex, layout.edges);
  const { keys, keyOf, suffixOf = () => "", note } = paint(complex, core);
  const texts = complex.members.map((node) => shortened(labelOf(node)) + suffixOf(node));
  const widths = texts.map((text) => widthOf(text) + 18);
  const points = spread(layout, widths);
  const isOutlined = (node) => paint !== byCore && core.nodes.size < texts.length && core.nodes.has(node);
  const lit = svg("path", { stroke: INK, "stroke-width": 1.6, d: "" });
  const pills = complex.members.map((node, place) => {
    const style = { fill: keyOf(node).fill, ...outline(isOutlined(node)) };
    const element = pill(node, { text: texts[place], width: widths[place] }, points[place], style);
    const own = () => layout.edges.filter((ends) => ends.includes(place));
    element.addEventListener("pointerenter", () => lit.setAttribute("d", lines(own(), points)));
    element.addEventListener("pointerleave", () => lit.setAttribute("d", ""));
    return element;
  });
  const used = new Set(complex.members.map(keyOf));
  const entries = [
    ...keys.filter((key) => used.has(key)).map((key) => ({ ...key, ...outline(false) })),
    complex.members.some(isOutlined) && { text: core.text, fill: "#ffffff", ...outline(true) },
    note && { text: note },
    { text: `${sizeOf(complex)}${complex.edges > MOST_EDGES ? `, of which ${grouped(MOST_EDGES)} are drawn` : ""}.` },
  ].filter(Boolean);

  const { x, y, width, height: tall } = frame(points, widths);
  const title = caption([{ text: titleOf(complex) }], 4, 0.9 * width, { class: "title", "font-size": 13, "font-weight": "bold" });
  const legend = caption(entries, title.bottom + tall, width, { class: "legend" });
  const height = legend.bottom + MARGIN;
  const d = lines(sample(layout.edges, MOST_EDGES), points);
  return svg("svg", { viewBox: `0 0 ${width} ${height}`, width, height, role: "img" },
    svg("title", {}, titleOf(complex)),
    svg("rect", { width, height, fill: "#ffffff" }),
    title.element,
    svg("g", { transform: `translate(${x} ${title.bottom + y})` },
      svg("path", { class: "edges", d, stroke: "#a3b0bc", "stroke-width": layout.edges.length > 100 ? 0.5 : 1.1 }),
      lit,
      svg("g", { "font-family": "monospace", "font-size": 12, "text-anchor": "middle" }, pills)),
    legend.element);
}

function sizeOf(complex) {
  const members = counted(complex.members.length, "member", "members");
  return `${members} and ${counted(complex.edges, "edge", "edges")}`;
}
