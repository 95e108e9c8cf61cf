// What an opened row shows: the drawing, the members and the reference match.

// A drawing wider than this is shrunk so much that it needs a zoom.
const WIDEST_LEGIBLE = 760;

function save(picture, name) {
  const text = new XMLSerializer().serializeToString(picture);
  const href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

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
  const picture = drawing(complex);
  const canvas = html("div", { class: "canvas" }, picture);
  const large = picture.getAttribute("width") > Math.min(WIDEST_LEGIBLE, innerWidth);
  const notes = [
    `${sizeOf(complex)}.`,
    complex.edges > MOST_EDGES && `Only ${grouped(MOST_EDGES)} of the edges are drawn.`,
    colored && "The small number is a node's color.",
    complex.shared?.length && "A dark outline marks a member of the reference complex.",
  ];
  const saver = button({}, () => save(picture, `complex-${complex.rank}.svg`), "Save as SVG");
  const caption = html("figcaption", {}, html("span", {}, notes.filter(Boolean).join(" ")),
    large ? zoomButton(canvas) : null, saver);
  return html("figure", {}, canvas, caption);
}

function group(title, items, make) {
  if (items.length === 0) return [];
  return [html("h4", {}, `${title} (${grouped(items.length)})`), chips(items, make)];
}

function membersOf(complex, hasReference) {
  if (complex.label === undefined) {
    const none = hasReference ? html("p", {}, "No reference complex matches this one.") : null;
    return html("div", {}, none, group("Members", complex.members, chip));
  }
  const shared = new Set(complex.shared);
  const overlap = `Overlap ${complex.overlap.toFixed(2)}: shared members squared, over the product of the two sizes. At 1 the two are identical.`;
  return html("div", {},
    html("h3", {}, `Best match: ${complex.label}`),
    html("p", {}, overlap),
    group("In both", complex.shared, chip),
    group("Only in the prediction", complex.members.filter((node) => !shared.has(node)), chip),
    group("Only in the reference", complex.missed, (name) => html("li", {}, name)));
}

function detailOf(complex, hasReference) {
  return html("div", { class: "detail" }, figureOf(complex), membersOf(complex, hasReference));
}
