// The columns of the table of complexes.

const NAMED_MEMBERS = 6;
const NAMED_BAITS = 3;

// The text, with what the search found in it marked.
function marked(text, words) {
  const patterns = words.flatMap(({ pattern }) => pattern?.source ?? []);
  if (patterns.length === 0) return [text];
  return text.split(new RegExp(`(${patterns.join("|")})`, "iu")).map((part, place) => (place % 2 ? html("mark", {}, part) : part));
}

// The first few members, and a button for the rest. All that the search found are shown, first and marked.
function memberCell({ members, variants = [] }, words, most = NAMED_MEMBERS) {
  const found = members.filter((node) => words.some(({ marks }) => marks(node)));
  const ordered = [...found, ...without(members, found)];
  const name = (node, place) => (place < found.length ? html("mark", {}, fullNameOf(node)) : labelOf(node));
  const first = (count) => ordered.slice(0, count).flatMap((node, place) => [", ", name(node, place)]).slice(1);
  const shown = Math.max(most, found.length);
  const [names, more] = [html("span", {}, first(shown)), `and ${grouped(members.length - shown)} more`];
  const toggle = (self, event) => {
    event.stopPropagation();
    const isOpen = self.getAttribute("aria-expanded") === "false";
    names.replaceChildren(...first(isOpen ? members.length : shown));
    self.setAttribute("aria-expanded", isOpen);
    self.textContent = isOpen ? "show fewer" : more;
  };
  const rest = [
    members.length > shown && button({ class: "link", "aria-expanded": false }, toggle, more),
    variants.length > 0 && html("small", {}, `(${counted(variants.length, "variant", "variants")})`),
  ].filter(Boolean);
  return [names, ...rest.flatMap((element) => [" ", element])];
}

function matchCell({ status, match, within }, words) {
  const known = match ?? within;
  return [html("b", { class: `badge ${status}` }, STATUSES[status]), within ? " of " : " ", ...(known ? marked(known.name, words) : [])];
}

function overlapCell({ match: { overlap } }) {
  const bar = html("span", { class: "bar" }, html("i", { style: `width:${100 * overlap}%` }));
  return [overlap.toFixed(2), bar];
}

// The best term, and for each word of the search the best term that has it.
function termCell({ terms }, words) {
  const shown = new Set([terms[0], ...words.flatMap(({ isIn }) => terms.find((term) => isIn(term.name) || isIn(term.id)) ?? [])]);
  return [...shown].map(({ id, name, q }, place) => {
    const isIdFound = id !== name && words.some(({ isIn }) => isIn(id));
    return html("span", { class: "term" }, place ? "also " : null, marked(name, words), " ",
      html("small", {}, isIdFound ? [...marked(id, words), ", "] : null, `q = ${chanceText(q)}`));
  });
}

// `key` gives the value to sort by, which may be undefined, and `cell` what to show for it.
function tableColumns() {
  const figure = (title, key, format) => ({ title, key, cell: (c) => format(key(c)), falling: true });
  return [
    { title: "Rank", key: (c) => c.id },
    { title: "Members", cell: memberCell, text: true },
    figure("Size", (c) => c.members.length, grouped),
    figure("Density", (c) => c.density, (density) => density.toFixed(2)),
    complexes.some((c) => "score" in c) && figure("Score", (c) => c.score, scoreText),
    data.hasBaits && { title: "Baits", cell: (c) => memberCell({ members: c.baits }, [], NAMED_BAITS), text: true },
    data.hasReference && { title: "Match", key: (c) => (c.match ?? c.within)?.name, cell: matchCell, text: true, always: true },
    data.hasReference && { title: "Overlap", key: (c) => c.match?.overlap, cell: overlapCell, falling: true },
    data.hasTerms && { title: "Function", key: (c) => c.terms[0]?.name, cell: termCell, text: true },
  ].filter(Boolean);
}
