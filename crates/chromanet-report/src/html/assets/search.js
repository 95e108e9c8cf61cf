// Reading a search. A word that names a protein means that protein, and any other is looked for as text.

// Names, then symbols, then aliases: each in lower case, with the nodes that have it.
const nameTables = once(() => [data.names.map((name, node) => [node, name]), data.symbols, data.aliases].map((rows) => {
  const table = new Map();
  for (const [node, ...names] of rows) {
    for (const name of names) {
      const key = name.toLowerCase();
      (table.get(key) ?? table.set(key, []).get(key)).push({ node, name });
    }
  }
  return table;
}));

// Case counts only where it tells proteins apart.
function nodesNamed(word) {
  const holders = nameTables().map((table) => table.get(word.toLowerCase())).find(Boolean) ?? [];
  const exact = holders.filter(({ name }) => name === word);
  return new Set((exact.length ? exact : holders).map(({ node }) => node));
}

function proteinWord(word, nodes) {
  const marks = (node) => nodes.has(node);
  return { word, nodes, marks, isIn: () => false, fits: (set) => set.members.some(marks) };
}

// `set` is a predicted or a known complex.
function textWord(word) {
  const pattern = new RegExp(word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "iu");
  const isIn = (text) => text !== undefined && pattern.test(text);
  const marks = (node) => isIn(nameOf(node)) || isIn(symbols.get(node));
  const fits = (set) => isIn((set.match ?? set.within ?? set).name) || set.members.some(marks)
    || Boolean(set.terms?.some((term) => isIn(term.name) || isIn(term.id)));
  return { word, pattern, isIn, marks, fits };
}

// A name may hold a space or a comma, so the text is only split where it names no protein.
function wordsIn(text, separators = [/\s+/, /[,;]/]) {
  if (text === "") return [];
  const nodes = nodesNamed(text);
  if (nodes.size > 0) return [proteinWord(text, nodes)];
  if (/^#\d+$/.test(text)) return [{ word: text, isId: true, isIn: () => false, marks: () => false, fits: (set) => `#${set.id}` === text }];
  const [separator, ...finer] = separators;
  return separator ? text.split(separator).flatMap((part) => wordsIn(part, finer)) : [textWord(text)];
}

// What stands in quotes is always text.
const parse = (query) => query.split('"').flatMap((part, place) =>
  (place % 2 && part.trim() ? [{ ...textWord(part), isQuoted: true }] : wordsIn(part.trim())));

// What the reader should know about a word that was looked for as text.
function remarkOnText({ word, isQuoted }, isFound) {
  if (isQuoted) return isFound ? "" : `No complex has “${word}” in a name or a term.`;
  const outcome = isFound ? "so it was looked for as text, and is marked where it was found" : "and no complex has it in a name or a term";
  return `${word} is no protein of this network, ${outcome}.`;
}

// What the reader should know about one word: how it was read, or why it finds nothing.
function remarkOn(searched) {
  const { word, nodes, isId, fits } = searched;
  const isFound = complexes.some(fits);
  if (isId) return isFound ? "" : `There is no complex ${word}.`;
  if (!nodes) return remarkOnText(searched, isFound);
  const [first] = nodes;
  const isPlain = nodes.size === 1 && [nameOf(first), symbolOf(first)].some((name) => name.toLowerCase() === word.toLowerCase());
  const meaning = isPlain ? "" : `${word} is another name of ${[...nodes].slice(0, 5).map(fullNameOf).join(" and ")}. `;
  if (isFound) return meaning.trim();
  const wider = complexes.filter(({ variants }) => variants.some(fits)).slice(0, 5).map(({ id }) => `#${id}`);
  const partners = nodes.size === 1 ? `, with ${counted(data.degrees[first], "partner", "partners")},` : "";
  return `${meaning}${word} is in the network${partners} but in no complex.${wider.length ? ` It is in a variant of ${wider.join(", ")}.` : ""}`;
}

// A pasted list of genes gets remarks on no more than this many.
const MOST_REMARKS = 8;

function fewRemarks(all) {
  const remarks = all.filter(Boolean);
  const more = remarks.splice(MOST_REMARKS);
  return more.length ? [...remarks, `And ${counted(more.length, "more such word", "more such words")}.`] : remarks;
}
