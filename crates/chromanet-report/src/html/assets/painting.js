// The ways to paint a complex's members. Each gives its legend, and `keyOf` a member's entry in it.

const [BLUE, ORANGE, GREEN, GRAY] = ["#9cc7ee", "#ffc27a", "#8fd6bb", "#e4e9ee"];
// A legend names no more graph colors than this.
const MOST_KEYS = 12;

// The members that every variant keeps. Where that tells none apart, the well-joined ones.
function coreOf({ members, variants }, edges) {
  const kept = variants.reduce((core, variant) => without(core, without(core, variant.members)), members);
  if (kept.length > 1 && kept.length < members.length) {
    return { nodes: new Set(kept), text: "Core: in every variant" };
  }
  const degrees = members.map(() => 0);
  for (const ends of edges) for (const end of ends) degrees[end]++;
  const joined = members.filter((_, place) => 2 * degrees[place] >= members.length - 1);
  return { nodes: new Set(joined), text: "Core: joined to half or more of the others" };
}

function twoWays(nodes, inside, outside) {
  const chosen = new Set(nodes);
  return { keys: [inside, outside], keyOf: (node) => (chosen.has(node) ? inside : outside) };
}

function byReference({ match, within }) {
  const known = match ?? within;
  const added = { fill: ORANGE, text: known ? "New member" : "Member of a new complex" };
  return twoWays(known?.shared, { fill: BLUE, text: `Known member of ${known?.name}` }, added);
}

const byCore = (_, core) =>
  twoWays(core.nodes, { fill: BLUE, text: core.text }, { fill: GRAY, text: "Other member" });

const byTerm = ({ terms: [term] }) =>
  twoWays(term.members, { fill: GREEN, text: `Annotated: ${term.name}` }, { fill: GRAY, text: "Not so annotated" });

function byColor({ members }) {
  const used = [...new Set(members.map((node) => data.colors[node]))].sort((a, b) => a - b);
  const keys = new Map(used.map((color) => [color, { fill: paints.get(color), text: `Color ${color}` }]));
  return {
    keys: used.length > MOST_KEYS ? [] : [...keys.values()],
    keyOf: (node) => keys.get(data.colors[node]),
    suffixOf: (node) => ` · ${data.colors[node]}`,
    note: "The number is the graph color. No edge joins two nodes of one color.",
  };
}

// Those that fit this complex, the default first.
function paintingsFor(complex) {
  return new Map([
    data.hasReference && ["Known and new members", byReference],
    ["Core", byCore],
    complex.terms.length > 0 && ["Function", byTerm],
    colored && ["Graph colors", byColor],
  ].filter(Boolean));
}
