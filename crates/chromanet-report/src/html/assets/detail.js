// What an opened row shows: the drawing, the members, the baits, the known complex, the terms and the variants.

// A drawing wider than this is shrunk so much that it needs a zoom.
const WIDEST_LEGIBLE = 760;

function zoomButton(canvas) {
  const toggle = (self) => {
    const zoomed = canvas.classList.toggle("zoomed");
    canvas.tabIndex = zoomed ? 0 : -1;
    self.textContent = zoomed ? "Zoom out" : "Zoom in";
    canvas.scrollTo((canvas.scrollWidth - canvas.clientWidth) / 2, (canvas.scrollHeight - canvas.clientHeight) / 2);
  };
  return button({}, toggle, "Zoom in");
}

function figureOf(complex) {
  const [paintings, canvas] = [paintingsFor(complex), html("div", { class: "canvas" })];
  const menu = html("select", {}, [...paintings.keys()].map((name) => html("option", {}, name)));
  if (paintings.has(choices.painting)) menu.value = choices.painting;
  const draw = () => canvas.replaceChildren(drawing(complex, paintings.get(menu.value)));
  menu.addEventListener("change", () => {
    choices.painting = menu.value;
    draw();
  });
  draw();
  const isShrunk = canvas.firstChild.getAttribute("width") > Math.min(WIDEST_LEGIBLE, innerWidth - 40);
  const save = () => download(svgText(canvas.firstChild), "image/svg+xml", `complex-${complex.id}.svg`);
  return html("figure", {}, canvas, html("figcaption", { class: "actions" },
    html("label", {}, "Paint by ", menu), isShrunk ? zoomButton(canvas) : null, button({}, save, "Save as SVG")));
}

function group(title, items, make, options) {
  if (items.length === 0) return [];
  return [html("h4", {}, `${title} (${grouped(items.length)})`), chips(items, make, options)];
}

const nodesByName = once(() => new Map(data.names.map((name, node) => [name, node])));
const namedChip = (name) => (nodesByName().has(name) ? chip(nodesByName().get(name)) : html("li", {}, name));

// A member of a known complex that is no node.
function absentChip(name) {
  const symbol = absentSymbols.get(name);
  return symbol && (choices.symbols || symbols.size === 0) ? html("li", {}, symbol, " ", html("small", {}, name)) : html("li", {}, name);
}

function membersOf(complex) {
  const { members, match, within, added, status } = complex;
  if (!status) return group("Members", members, chip);
  const [heading, known] = [html("h3", {}, standingOf(complex)), match ?? within];
  if (!known) return [heading, html("p", {}, "It matches no known complex."), ...group("Members", members, chip)];
  return [
    heading,
    within ? html("p", {}, `It is too small a piece to match: their overlap is ${within.overlap.toFixed(2)}.`) : null,
    ...group("Known members", known.shared, chip),
    ...group("Added: not in the known complex", match ? added : without(members, within.shared), chip),
    ...group("Missing: in the network, but not here", known.missing, namedChip),
    ...group("Not in the network", known.absent, absentChip),
  ];
}

function termsOf({ terms, members }) {
  if (data.hasTerms && terms.length === 0) return [html("h4", {}, "Function"), html("p", {}, "No term is enriched.")];
  const item = (term) => html("li", { title: term.members.map(labelOf).join(", ") }, term.name, " ", html("small", {},
    `${term.id === term.name ? "" : `${term.id}, `}${term.members.length} of ${members.length} members, q\u00a0=\u00a0${chanceText(term.q)}`));
  return group("Enriched terms", terms, item, { kind: "rows", first: 4 });
}

function variantsOf({ members, variants }) {
  const item = (variant) => {
    const changes = [["with", without(variant.members, members)], ["without", without(members, variant.members)]];
    const told = changes.filter(([, nodes]) => nodes.length).map(([word, nodes]) => `${word} ${nodes.map(labelOf).join(", ")}`);
    const score = "score" in variant ? `, score ${scoreText(variant.score)}` : "";
    const size = html("small", {}, `${counted(variant.members.length, "member", "members")}${score}:`);
    return html("li", {}, size, ` ${told.join("; ")} `, copier("Copy", variant.members.map(nameOf)));
  };
  return group("Variants", variants, item, { kind: "rows variants", first: 3 });
}

function detailOf(complex) {
  const actions = html("div", { class: "actions" },
    copier("Copy members", complex.members.map(nameOf)),
    symbols.size > 0 ? copier("Copy symbols", complex.members.map(symbolOf)) : null);
  return html("div", { class: "detail" }, figureOf(complex),
    html("div", {}, membersOf(complex), actions, group("Baits that found it", complex.baits, chip), termsOf(complex), variantsOf(complex)));
}
