// The table of complexes. Only one page of it exists at a time, so its length costs little.

const PAGE = 15;
const collator = new Intl.Collator("en", { numeric: true });

class ComplexTable {
  constructor(root) {
    this.columns = tableColumns();
    this.open = new Set();
    this.selection = new Set(data.selection?.places.map((place) => place + 1));
    this.headers = this.columns.map((column) => this.header(column));
    byId("table").tHead.rows[0].append(...this.headers);
    this.addFilters();
    byId("search").addEventListener("input", () => {
      // The choice of any word lasts while the reader edits the list.
      this.anyWord &&= byId("search").value.trim() !== "";
      this.select();
    });
    byId("page").addEventListener("change", (event) => this.show(Math.round(event.target.value) - 1));
    byId("previous").addEventListener("click", () => this.turn(-1));
    byId("next").addEventListener("click", () => this.turn(1));
    byId("save").addEventListener("click", () => download(tableText(this.found), "text/csv", "complex_table.csv"));
    root.querySelectorAll("[data-needs]").forEach((note) => data[note.dataset.needs] || note.remove());
    root.hidden = false;
    onView(() => this.restore());
    this.firstOpener()?.click();
  }

  firstOpener() {
    return byId("table").querySelector(".complex th button");
  }

  // Takes the search, the filters, the order and the page from the address.
  restore() {
    byId("search").value = view.get("search") ?? "";
    this.anyWord = view.has("any");
    this.status = data.hasReference && Object.hasOwn(STATUSES, view.get("status")) ? view.get("status") : "all";
    this.press(this.status);
    if (this.selected) this.selected.checked = !view.has("unfiltered");
    this.column = this.columns.find(({ title, key }) => key && title === view.get("sort")) ?? this.columns[0];
    this.falling = view.has("falling");
    this.select(Math.round(view.get("page")) - 1 || 0);
  }

  store() {
    remember({
      search: byId("search").value,
      any: this.anyWord,
      status: this.status !== "all" && this.status,
      unfiltered: this.selected?.checked === false,
      sort: this.column !== this.columns[0] && this.column.title,
      falling: this.falling,
      page: this.page > 0 && this.page + 1,
    });
  }

  addFilters() {
    const tally = ([status, label]) => [status, `${label} ${grouped(complexes.filter((c) => c.status === status).length)}`];
    const statuses = { all: "All", ...Object.fromEntries(Object.entries(STATUSES).map(tally)) };
    this.press = switches(byId("statuses"), statuses, (status) => {
      this.status = status;
      this.select();
    });
    const box = (label, change) => {
      const input = html("input", { type: "checkbox", checked: "" });
      input.addEventListener("change", () => change(input.checked));
      byId("save").before(html("label", {}, input, ` ${label}`));
      return input;
    };
    if (data.selection) this.selected = box(`Only those ${data.selection.rule}`, () => this.select());
    if (symbols.size === 0) return;
    box("Gene symbols", (checked) => {
      choices.symbols = checked;
      this.show(this.page);
      dispatchEvent(new Event("relabel"));
    });
  }

  clearFilters() {
    this.press((this.status = "all"));
    if (this.selected) this.selected.checked = false;
  }

  // Shows one complex, opened.
  reveal(id) {
    this.clearFilters();
    this.open.add(id);
    byId("search").value = `#${id}`;
    this.select();
    byId("browser").scrollIntoView();
    this.firstOpener().focus({ preventScroll: true });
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

  // Keeps the complexes that pass the filters and fit every word of the search, or else any word.
  select(page = 0) {
    this.words = parse(byId("search").value);
    const fitting = complexes.filter((complex) => this.words[this.anyWord && this.words.length ? "some" : "every"](({ fits }) => fits(complex)));
    this.found = fitting.filter(({ id, status }) =>
      ["all", status].includes(this.status) && (!this.selected?.checked || this.selection.has(id)));
    byId("remarks").replaceChildren(...this.remarks(fitting).map((parts) => html("p", {}, parts)));
    this.found.sort((a, b) => this.compare(a, b));
    this.headers.forEach((header) => header.removeAttribute("aria-sort"));
    const sorted = this.headers[this.columns.indexOf(this.column)];
    sorted.setAttribute("aria-sort", this.falling ? "descending" : "ascending");
    this.show(page);
  }

  remarks(fitting) {
    const remarks = fewRemarks(this.words.map(remarkOn));
    // The button goes with its remark, so the keyboard's focus is handed to the first row.
    const offer = (text, label, change) => remarks.push([text, " ", button({}, () => {
      change();
      this.select();
      (this.firstOpener() ?? byId("remarks").querySelector("button") ?? byId("search")).focus();
    }, label)]);
    if (this.anyWord && this.words.length > 1) {
      offer("These fit any word.", "Show those that fit every word", () => (this.anyWord = false));
    } else if (fitting.length === 0 && complexes.some((complex) => this.words.some(({ fits }) => fits(complex)))) {
      offer("No complex fits every word.", "Show those that fit any", () => (this.anyWord = true));
    }
    const hidden = fitting.length - this.found.length;
    if (hidden > 0 && (this.words.length > 0 || this.found.length === 0)) {
      offer(`The filters hide ${counted(hidden, "complex", "complexes")}.`, "Clear the filters", () => this.clearFilters());
    }
    return remarks;
  }

  // The pager sticks to the foot of the window, so the button that has the focus stays in sight.
  turn(step) {
    this.show(this.page + step);
    if (byId("table").getBoundingClientRect().top < 0) byId("browser").scrollIntoView();
  }

  show(page) {
    const pages = Math.max(1, Math.ceil(this.found.length / PAGE));
    this.page = Math.max(0, Math.min(page, pages - 1));
    const rows = this.found.slice(this.page * PAGE, (this.page + 1) * PAGE);
    byId("table").tBodies[0].replaceChildren(...rows.flatMap((complex) => this.rows(complex)));
    const total = counted(complexes.length, "complex", "complexes");
    byId("status").textContent = this.found.length < complexes.length ? `${grouped(this.found.length)} of ${total}` : total;
    byId("page").value = this.page + 1;
    byId("page").max = pages;
    byId("pages").textContent = `of ${grouped(pages)}`;
    // A button that is truly disabled would drop the keyboard's focus.
    byId("previous").setAttribute("aria-disabled", this.page === 0);
    byId("next").setAttribute("aria-disabled", this.page === pages - 1);
    this.store();
  }

  cell(column, complex) {
    const missing = column.key && !column.always && column.key(complex) === undefined;
    const content = missing ? "–" : column.cell(complex, this.words);
    return html("td", { class: `${column.text ? "text" : "number"}${missing ? " missing" : ""}`, "data-column": column.title }, content);
  }

  detail(complex) {
    return html("tr", { class: "opened" }, html("td", { colspan: this.columns.length }, detailOf(complex)));
  }

  // A complex's row, and its detail if it is open.
  rows(complex) {
    const { id } = complex;
    const opener = html("button", { type: "button", "aria-label": `Complex ${id}`, "aria-expanded": this.open.has(id) },
      html("span", {}, id), (complex.thumbnail ??= thumbnail(complex)));
    const cells = this.columns.slice(1).map((column) => this.cell(column, complex));
    const row = html("tr", { class: "complex" }, html("th", { scope: "row" }, opener), cells);
    row.addEventListener("click", (event) => {
      // A drag that selects names is no request to open the row.
      if (!opener.contains(event.target) && !getSelection().isCollapsed) return;
      if (this.open.delete(id)) {
        row.nextElementSibling.remove();
      } else {
        this.open.add(id);
        row.after(this.detail(complex));
      }
      opener.setAttribute("aria-expanded", this.open.has(id));
    });
    return this.open.has(id) ? [row, this.detail(complex)] : [row];
  }
}

const complexTable = byId("browser") && new ComplexTable(byId("browser"));
