// The report's data, and helpers that build elements. Text only ever enters as text nodes.

const data = JSON.parse(document.getElementById("data").textContent);
const paints = new Map(data.paints);
const colored = data.colors.length > 0;

const byId = (id) => document.getElementById(id);
const paintOf = (node) => paints.get(data.colors[node]) ?? "#cfe0ee";
const grouped = (count) => count.toLocaleString("en-US");
const counted = (count, one, many) => `${grouped(count)} ${count === 1 ? one : many}`;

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
  element.addEventListener("click", () => action(element));
  return element;
}

function describe(node) {
  const color = colored ? `color ${data.colors[node]}, ` : "";
  return `${data.names[node]}: ${color}degree ${data.degrees[node]}`;
}

function chip(node) {
  const style = `--paint:${paintOf(node)}`;
  const swatch = colored ? html("b", { class: "swatch", style }, data.colors[node]) : null;
  return html("li", { title: describe(node) }, swatch, data.names[node]);
}

// A list of one element for each item. A long one grows on request.
function chips(items, make) {
  const list = html("ul", { class: "chips" });
  const extend = (start, count) => {
    const end = Math.min(start + count, items.length);
    const added = items.slice(start, end).map(make);
    list.append(...added);
    if (end < items.length) {
      const more = (self) => {
        self.parentElement.remove();
        fill(extend(end, 2000), { tabindex: -1 }, []).focus();
      };
      const label = `Show more (${grouped(items.length - end)} left)`;
      list.append(html("li", { class: "more" }, button({}, more, label)));
    }
    return added[0];
  };
  extend(0, items.length > 30 ? 24 : 30);
  return list;
}
