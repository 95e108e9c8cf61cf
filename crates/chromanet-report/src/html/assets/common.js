// The report's data, and helpers that build elements. Text only ever enters as text nodes.

const data = JSON.parse(document.getElementById("data").textContent);
const paints = new Map(data.paints);
const symbols = new Map(data.symbols);
const absentSymbols = new Map(data.absentSymbols);
const colored = data.colors.length > 0;
// What the reader has chosen, for every row and drawing.
const choices = { symbols: symbols.size > 0, painting: undefined };

const byId = (id) => document.getElementById(id);
const grouped = (count) => count.toLocaleString("en-US");
const counted = (count, one, many) => `${grouped(count)} ${count === 1 ? one : many}`;
const nameOf = (node) => data.names[node];
const symbolOf = (node) => symbols.get(node) ?? nameOf(node);
const labelOf = (node) => (choices.symbols ? symbolOf : nameOf)(node);
const fullNameOf = (node) => (symbols.has(node) ? `${symbolOf(node)} (${nameOf(node)})` : nameOf(node));
const scoreText = (score) => (Math.abs(score) >= 100 ? grouped(Math.round(score)) : score.toPrecision(3));
const chanceText = (chance) => (chance < 0.001 ? chance.toExponential(0) : chance.toPrecision(2));

function without(items, others) {
  const excluded = new Set(others);
  return items.filter((item) => !excluded.has(item));
}

// The function, run on its first call only.
function once(make) {
  let made;
  return () => (made ??= make());
}

const STATUSES = { known: "Known", extends: "Extends", part: "Part", new: "New" };
const complexes = data.complexes.map((complex, place) => {
  const [{ members, match, within, edges }, size] = [complex, complex.members.length];
  const added = match ? without(members, match.shared) : [];
  const standing = match ? (added.length ? "extends" : "known") : within ? "part" : "new";
  const status = data.hasReference ? standing : undefined;
  const density = size > 1 ? (2 * edges) / (size * (size - 1)) : undefined;
  return { terms: [], baits: [], ...complex, id: place + 1, added, status, density };
});

// A complex's status, with the known complex that it is set beside.
const standingOf = ({ status, match, within }) =>
  ({ known: `Known: ${match?.name}`, extends: `Extends: ${match?.name}`, part: `Part of ${within?.name}`, new: "New" })[status];

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children.flat()) if (child !== null) element.append(child);
  return element;
}

const html = (tag, attributes, ...children) =>
  fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

function button(attributes, action, ...children) {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", (event) => action(element, event));
  return element;
}

function describe(node) {
  const color = colored ? `color ${data.colors[node]}, ` : "";
  return `${fullNameOf(node)}: ${color}degree ${data.degrees[node]}`;
}

const chip = (node) => html("li", { title: describe(node) }, labelOf(node));

// Buttons of which one is pressed. `options` maps each value to its label.
function switches(root, options, choose) {
  const press = (value) => buttons.forEach((each) => each.setAttribute("aria-pressed", each.value === value));
  const buttons = Object.entries(options).map(([value, label]) => button({ value }, () => {
    press(value);
    choose(value);
  }, label));
  root.append(...buttons);
  press(buttons[0].value);
  return press;
}

// A list of one element for each item. A long one grows on request.
function chips(items, make, { kind = "chips", first = 24, further = 2000 } = {}) {
  const list = html("ul", { class: kind });
  const extend = (start, count) => {
    const end = Math.min(start + count, items.length);
    const added = items.slice(start, end).map(make);
    list.append(...added);
    if (end < items.length) {
      const more = (self) => {
        self.parentElement.remove();
        fill(extend(end, further), { tabindex: -1 }, []).focus();
      };
      const label = `Show more (${grouped(items.length - end)} left)`;
      list.append(html("li", { class: "more" }, button({}, more, label)));
    }
    return added[0];
  };
  extend(0, items.length > 1.25 * first ? first : items.length);
  return list;
}
