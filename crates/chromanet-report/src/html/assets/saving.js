// Taking things out of the page: members, drawings and the table.

function download(text, type, name) {
  const href = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

// For browsers that keep their clipboard from a page that was opened as a file.
function copyBySelection(text) {
  const [area, focused] = [html("textarea", { style: "position:fixed;top:0;opacity:0" }, text), document.activeElement];
  document.body.append(area);
  area.select();
  const isCopied = document.execCommand("copy");
  area.remove();
  focused.focus();
  return isCopied;
}

// A button that copies these lines.
function copier(label, lines) {
  const copy = async (self) => {
    const text = lines.join("\n");
    const isCopied = await (async () => navigator.clipboard.writeText(text))().then(() => true, () => copyBySelection(text));
    self.textContent = isCopied ? "Copied" : "The browser refused";
    setTimeout(() => (self.textContent = label), 1500);
  };
  return button({ "aria-live": "polite" }, copy, label);
}

const command = document.querySelector("#repeat pre");
command?.after(html("div", { class: "actions" }, copier("Copy command", [command.textContent])));

// XML cannot hold control characters, even escaped.
const svgText = (picture) =>
  new XMLSerializer().serializeToString(picture).replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, "\ufffd");

// A spreadsheet would run text that starts like a formula.
function csvCell(value = "") {
  const text = typeof value === "string" && /^'*\s*[=+\-@]/.test(value) ? `'${value}` : String(value);
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

// The columns are those of the table that the program writes.
function tableText(rows) {
  const joined = (nodes) => nodes.map(nameOf).join(";");
  const columns = Object.entries({
    id: (c) => c.id,
    score: (c) => c.score,
    size: (c) => c.members.length,
    density: (c) => c.density,
    members: (c) => joined(c.members),
    ...(symbols.size > 0 && { symbols: (c) => c.members.map(symbolOf).join(";") }),
    variants: (c) => c.variants.map((variant) => joined(variant.members)).join(" | "),
    ...(data.hasBaits && { baits: (c) => joined(c.baits) }),
    ...(data.hasReference && {
      status: (c) => c.status,
      match: (c) => c.match?.name,
      overlap: (c) => c.match?.overlap,
      added: (c) => joined(c.added),
      missing: (c) => c.match?.missing.join(";"),
      absent: (c) => c.match?.absent.join(";"),
      within: (c) => c.within?.name,
    }),
    ...(data.hasTerms && {
      term: (c) => c.terms[0]?.id,
      term_name: (c) => c.terms[0]?.name,
      p: (c) => c.terms[0]?.p,
      q: (c) => c.terms[0]?.q,
      terms: (c) => c.terms.map((term) => term.id).join(";"),
    }),
  });
  const lines = [columns.map(([name]) => name), ...rows.map((row) => columns.map(([, value]) => csvCell(value(row))))];
  // The byte order mark tells Excel that this is UTF-8.
  return `\ufeff${lines.map((cells) => `${cells.join(",")}\n`).join("")}`;
}
