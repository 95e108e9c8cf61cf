// The table of complexes. Only one page of it exists at a time, so its length costs little.

const PAGE = 15;
const NAMED_MEMBERS = 6;
const collator = new Intl.Collator("en", { numeric: true });

function densityOf({ members: { length }, edges }) {
  return length > 1 ? (2 * edges) / (length * (length - 1)) : undefined;
}

// The first few members, those that the search found first and marked.
function memberCell(complex, words) {
  const isFound = (name) => words.some((word) => name.toLowerCase().includes(word));
  const names = complex.members.map((node) => data.names[node]);
  const marked = names.filter(isFound).slice(0, NAMED_MEMBERS).map((name) => html("mark", {}, name));
  const shown = [...marked, ...names.filter((name) => !isFound(name))].slice(0, NAMED_MEMBERS);
  const rest = names.length - shown.length;
  const more = rest > 0 ? [" ", html("small", {}, `and ${grouped(rest)} more`)] : [];
  return [...shown.flatMap((name, place) => (place ? [", ", name] : [name])), ...more];
}

function overlapCell({ overlap }) {
  const bar = html("span", { class: "bar" }, html("i", { style: `width:${100 * overlap}%` }));
  return [overlap.toFixed(2), bar];
}

// `key` gives the value to sort by, which may be undefined, and `cell` what to show for it.
function columnsFor(complexes, hasReference) {
  const figure = (title, key, format) => ({ title, key, cell: (c) => format(key(c)), falling: true });
  return [
    { title: "Rank", key: (c) => c.rank },
    { title: "Members", cell: memberCell, text: true },
    figure("Size", (c) => c.members.length, grouped),
    figure("Density", densityOf, (density) => density.toFixed(2)),
    complexes.some((c) => "score" in c) && figure("Score", (c) => c.score, (score) =>
      Math.abs(score) >= 1000 ? grouped(Math.round(score)) : score.toPrecision(3)),
    hasReference && { title: "Best match", key: (c) => c.label, cell: (c) => c.label, text: true },
    hasReference && { title: "Overlap", key: (c) => c.overlap, cell: overlapCell, falling: true },
  ].filter(Boolean);
}

class ComplexTable {
  constructor(root) {
    this.hasReference = root.dataset.reference === "true";
    this.all = data.complexes.map((complex, place) => {
      const words = [...complex.members.map((node) => data.names[node]), complex.label ?? ""];
      return { ...complex, rank: place + 1, text: words.join("\n").toLowerCase() };
    });
    this.columns = columnsFor(this.all, this.hasReference);
    [this.column, this.falling, this.open] = [this.columns[0], false, new Set([1])];
    this.headers = this.columns.map((column) => this.header(column));
    byId("table").tHead.rows[0].append(...this.headers);
    byId("search").placeholder = this.hasReference ? "Members or a match" : "Members";
    byId("search").addEventListener("input", () => this.select());
    byId("page").addEventListener("change", (event) => this.show(Math.round(event.target.value) - 1));
    byId("previous").addEventListener("click", () => this.show(this.page - 1));
    byId("next").addEventListener("click", () => this.show(this.page + 1));
    root.hidden = false;
    this.select();
  }

  header(column) {
    const sort = () => {
      this.falling = column === this.column ? !this.falling : Boolean(column.falling);
      this.column = column;
      this.select();
    };
    const content = column.key ? button({}, sort, column.title) : column.title;
    return html("th", { scope: "col", class: column.text ? "text" : "number" }, content);
  }

  // Complexes without a value come last in either direction, and ties stay in order of rank.
  compare(a, b) {
    const [x, y] = [this.column.key(a), this.column.key(b)];
    if (x === undefined || y === undefined) return (x === undefined) - (y === undefined);
    return (this.column.text ? collator.compare(x, y) : x - y) * (this.falling ? -1 : 1);
  }

  // Keeps the complexes that hold every word of the search, and sorts them.
  select() {
    this.words = byId("search").value.toLowerCase().split(/[\s,]+/).filter(Boolean);
    this.found = this.all.filter((complex) => this.words.every((word) => complex.text.includes(word)));
    this.found.sort((a, b) => this.compare(a, b));
    this.headers.forEach((header) => header.removeAttribute("aria-sort"));
    const sorted = this.headers[this.columns.indexOf(this.column)];
    sorted.setAttribute("aria-sort", this.falling ? "descending" : "ascending");
    this.show(0);
  }

  show(page) {
    const pages = Math.max(1, Math.ceil(this.found.length / PAGE));
    this.page = Math.max(0, Math.min(page, pages - 1));
    const rows = this.found.slice(this.page * PAGE, (this.page + 1) * PAGE);
    byId("table").tBodies[0].replaceChildren(...rows.flatMap((complex) => this.rows(complex)));
    const total = counted(this.all.length, "complex", "complexes");
    byId("status").textContent = this.words.length ? `${grouped(this.found.length)} of ${total}` : total;
    byId("page").value = this.page + 1;
    byId("page").max = pages;
    byId("pages").textContent = `of ${grouped(pages)}`;
    // A button that is truly disabled would drop the keyboard's focus.
    byId("previous").setAttribute("aria-disabled", this.page === 0);
    byId("next").setAttribute("aria-disabled", this.page === pages - 1);
  }

  cell(column, complex) {
    const missing = column.key && column.key(complex) === undefined;
    const content = missing ? "–" : column.cell(complex, this.words);
    return html("td", { class: column.text ? "text" : "number" }, content);
  }

  detail(complex) {
    const content = (complex.detail ??= detailOf(complex, this.hasReference));
    return html("tr", { class: "opened" }, html("td", { colspan: this.columns.length }, content));
  }

  // A complex's row, and its detail if it is open.
  rows(complex) {
    const { rank } = complex;
    const opener = html("button", { type: "button", "aria-label": `Complex ${rank}`, "aria-expanded": this.open.has(rank) },
      html("span", {}, rank), (complex.thumbnail ??= thumbnail(complex)));
    const cells = this.columns.slice(1).map((column) => this.cell(column, complex));
    const row = html("tr", { class: "complex" }, html("th", { scope: "row" }, opener), cells);
    row.addEventListener("click", (event) => {
      // A drag that selects names is no request to open the row.
      if (!opener.contains(event.target) && !getSelection().isCollapsed) return;
      if (this.open.delete(rank)) {
        row.nextElementSibling.remove();
        complex.detail = undefined;
      } else {
        this.open.add(rank);
        row.after(this.detail(complex));
      }
      opener.setAttribute("aria-expanded", this.open.has(rank));
    });
    return this.open.has(rank) ? [row, this.detail(complex)] : [row];
  }
}

if (byId("browser")) new ComplexTable(byId("browser"));
