// Checks that run inside a report, and use it as a reader would.

const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((element) => element.textContent);
const ranks = () => texts(".complex th").map(Number);
const fills = () => all(".node rect").map((rect) => rect.getAttribute("fill"));
const remarks = () => texts("#remarks p").join(" ");
const drawnEdges = () => all(".canvas .edges")[0].getAttribute("d").split("M").length - 1;

function expect(found, wanted) {
  const [a, b] = [found, wanted].map((value) => JSON.stringify(value));
  if (a !== b) throw new Error(`found ${a}, wanted ${b}`);
}

// As from the keyboard.
function press(label) {
  const pressed = all("button").find((each) => each.textContent === label);
  pressed.focus();
  pressed.click();
}

function search(words, box = "#search") {
  all(box)[0].value = words;
  all(box)[0].dispatchEvent(new Event("input"));
}

function paintBy(name) {
  all(".detail select")[0].value = name;
  all(".detail select")[0].dispatchEvent(new Event("change"));
}

// What a press of the button would have saved.
function saved(label) {
  let file;
  download = (text) => (file = text);
  press(label);
  return file;
}

// Checks that return this go on in the reloaded page.
const RELOADING = Symbol();

function run(checks) {
  addEventListener("load", async () => {
    try {
      if ((await checks()) === RELOADING) return;
      expect(errors, []);
      document.body.dataset.verdict = "passed";
    } catch (error) {
      document.body.dataset.verdict = error.stack;
    }
  });
}

function staysText(names) {
  expect(document.title, `${names[1]} · chromanet report`);
  expect(texts("h1"), [names[1]]);
  expect(texts(".complex .text"), [names.join(", "), `Extends ${names[1]}`, `${names[1]} q = 0.010`]);
  expect(texts(".node text")[0], names[0]);
  expect(texts(".node title").map((title) => title.split(": color")[0]), names);
  expect(texts(".detail .chips li").at(-1), names[1]);
  const file = new DOMParser().parseFromString(saved("Save as SVG"), "image/svg+xml");
  expect(file.querySelectorAll("parsererror, script, img").length, 0);
  all(".classes summary").forEach((summary) => summary.click());
  expect(texts(".classes li"), names);
  search(names[0]);
  expect(texts("mark"), [names[0]]);
  // The page's own two scripts, and the two of this test.
  expect([all("img").length, all("script").length], [0, 4]);
}

function manyComplexes() {
  expect([texts("#status"), ranks().length, all(".canvas").length], [["5,000 complexes"], 15, 1]);
  press("Next");
  expect([ranks()[0], all(".canvas").length], [16, 0]);
  search("known 4321");
  expect([ranks(), texts("#status")], [[4321], ["1 of 5,000 complexes"]]);
  search("p24999, P25000");
  expect([ranks(), texts("mark")], [[4993], ["P24999", "P25000"]]);
  search("no such thing");
  expect(ranks(), []);
  search("");
  press("Overlap");
  expect(ranks().slice(0, 2), [4999, 4997]);
  press("Overlap");
  expect(ranks().slice(0, 2), [1251, 1253]);
  press("Match");
  expect(ranks().slice(0, 2), [1, 3]);
  press("Size");
  expect([ranks().slice(0, 3), texts("[aria-sort=descending]")], [[4321, 4, 9], ["Size"]]);

  const opener = all(".complex th button")[0];
  opener.focus();
  document.activeElement.click();
  expect([opener.getAttribute("aria-expanded"), all(".node").length, drawnEdges()], ["true", 40, 780]);
  expect(new Set(fills()).size, 2);
  paintBy("Graph colors");
  expect([new Set(fills()).size, fills().every((fill) => /^#[0-9a-f]{6}$/.test(fill))], [40, true]);
  expect(texts(".detail h4"), ["Known members (2)", "Added: not in the known complex (38)"]);
  const boxes = all(".node rect").map((rect) => rect.getBoundingClientRect());
  const meet = (a, b) => a !== b && a.right > b.left && b.right > a.left && a.bottom > b.top && b.bottom > a.top;
  expect(boxes.some((a) => boxes.some((b) => meet(a, b))), false);
  opener.click();
  expect(all(".canvas").length, 0);
}

function hugeComplex() {
  expect(texts("thead th"), ["Rank", "Members", "Size", "Density"]);
  expect([all(".classes details").length, all(".node").length, drawnEdges()], [1000, 1000, 4000]);
  press("Show more (976 left)");
  expect(all(".detail li").length, 1000);
  press("Zoom in");
  expect(all(".canvas")[0].scrollLeft > 0, true);
  all(".complex th button").slice(1).forEach((opener) => opener.click());
  expect([all(".canvas").length, all(".node").length], [3, 1001]);
  expect(/NaN|Infinity|undefined/.test(all("main")[0].innerHTML), false);
  expect(document.documentElement.scrollWidth <= innerWidth, true);
}

function searching() {
  all("[type=checkbox]")[0].click();
  for (const [words, found, remark] of [
    ["tp53", [1], ""],
    ["P53", [1], "P53 is another name of TP53."],
    ["MDM2", [1], ""],
    ["usp7", [1], ""],
    ['"TP53"', [1, 2], ""],
    ["ADE5,7 RIF1", [2], ""],
    ['"end joining"', [2], ""],
    ['"c++ ("', [], "No complex has “c++ (” in a name or a term."],
    ["#3", [3], ""],
    ["LONE", [], "LONE is in the network, with 1 partner, but in no complex."],
    ["TP63", [], "TP63 is in the network, with 1 partner, but in no complex. It is in a variant of #2."],
    ["BRCA1", [], "BRCA1 is no protein of this network, and no complex has it in a name or a term."],
    ["TP53;RIF1", [], "No complex fits every word. Show those that fit any"],
  ]) {
    search(words);
    expect([words, ranks(), remarks()], [words, found, remark]);
  }
  press("Show those that fit any");
  expect(ranks(), [1, 2]);
  search("");
  search("Dl");
  expect(texts("mark"), ["Dl"]);
  search("");
}

function filtering() {
  expect(texts("[data-column=Match]"), ["Known Guard", "Extends Shield", "Part of Large"]);
  expect(texts("[data-column=Overlap]"), ["1.00", "0.45", "–"]);
  press("Part 1");
  expect(ranks(), [3]);
  search("TP53");
  expect([ranks(), remarks()], [[], "The filters hide 1 complex. Clear the filters"]);
  press("Clear the filters");
  search("");
  all("[type=checkbox]")[0].click();
  expect([ranks(), texts("#status")], [[1, 2], ["2 of 3 complexes"]]);
}

function saving() {
  let copied;
  Object.defineProperty(navigator, "clipboard", { value: { writeText: (text) => (copied = text) } });
  press("Copy members");
  expect(copied, "TP53\nMDM2\n9606.ENSP00000269305");
  getSelection().selectAllChildren(all(".detail .chips")[0]);
  expect(getSelection().toString().trim().split(/\s+/), ["TP53", "MDM2", "USP7"]);
  getSelection().removeAllRanges();
  all("[type=checkbox]")[1].click();
  expect(texts(".node text"), ["TP53", "MDM2", "9606.ENSP00000269305"]);
  expect(saved("Save table").split("\n")[2],
    '2,0.6,4,1,"TP53BP1;RIF1;=SUM(1);ADE5,7","TP53BP1;RIF1;=SUM(1);ADE5,7","TP53BP1;RIF1;TP63",' +
    'extends,Shield,0.45,"ADE5,7",X1,Q9UI95,,GO:1,end joining,0.000001,0.0001,"GO:1;GO:7"');
  expect(["=1+1", " @a", -1].map(csvCell), ["'=1+1", "' @a", "-1"]);
}

function knownLists() {
  expect(texts("#known-groups button"), ["Recovered 1", "Missed 1", "Not scored, missed 1"]);
  press("Complex 2");
  expect([ranks(), texts(".canvas .title text").join(" ")], [[2], "Complex 2 (extends a known one): Shield"]);
  expect(texts(".legend text"), ["Known member of Shield", "New member", "Core: in every variant", "4 members and 6 edges."]);
  expect(all(".node rect").map((rect) => rect.getAttribute("stroke-width")), ["2", "2", "0.6", "0.6"]);
  expect(texts(".variants li"), ["3 members: with TP63; without =SUM(1), ADE5,7 Copy"]);
  press("Missed 1");
  expect(texts(".known-rows b"), ["Large"]);
}

function everyRowShowsWhyItFits() {
  all("[type=checkbox]")[0].click();
  for (const [word, rank, cell, marks] of [
    ["hie", 2, "Extends Shield", ["hie"]],
    ["arg", 3, "Part of Large", ["arg"]],
    ["lon", 2, "end joining q = 1e-4also elongation q = 0.010", ["lon"]],
    ["go:7", 2, "end joining q = 1e-4also elongation GO:7, q = 0.010", ["GO:7"]],
    ["ensp", 1, "USP7 (9606.ENSP00000269305), TP53, MDM2", ["USP7 (9606.ENSP00000269305)"]],
  ]) {
    search(word);
    expect([ranks(), texts("td:has(mark)"), texts("#table mark")], [[rank], [cell], marks]);
    expect(remarks(), `${word} is no protein of this network, so it was looked for as text, and is marked where it was found.`);
  }
  search("hie", "#known-search");
  expect([texts("#known mark"), texts("#known-remarks p")[0].startsWith("hie is no protein")], [["hie"], true]);
}

function anyWordOutlastsSortingAndFiltering() {
  search("TP53 RIF1");
  press("Show those that fit any");
  press("Size");
  expect(ranks(), [2, 1]);
  press("Known 1");
  expect(ranks(), [1]);
  press("Show those that fit every word");
  expect(ranks(), []);
}

function picturesAndAbsentMembersAreNamed() {
  const title = (rank) => {
    complexTable.reveal(rank);
    return new DOMParser().parseFromString(saved("Save as SVG"), "image/svg+xml").querySelector("title").textContent;
  };
  expect([1, 3, 2].map(title), ["Complex 1: Guard", "Complex 3 (part of a known one): Large", "Complex 2 (extends a known one): Shield"]);
  expect(texts(".detail .chips").at(-1), "MAD2L2 Q9UI95");
}

function longListsOpen() {
  for (const [cell, more] of [["[data-column=Members]", "and 71 more"], [".known-rows span", "and 65 more"]]) {
    const names = () => texts(cell)[0].split(", ").length;
    const [before, opened] = [names(), all(".opened").length];
    press(more);
    expect([names(), all(".opened").length, document.activeElement.textContent], [77, opened, "show fewer"]);
    press("show fewer");
    expect(names(), before);
  }
}

function lowerSections() {
  let copied;
  Object.defineProperty(navigator, "clipboard", { value: { writeText: (text) => (copied = text) } });
  press("Copy command");
  expect(copied, "chromanet analyze 'a <b>.tsv'");
  expect(texts("#input h3, #input dt, #input dd"), ["Network", "loop", "1", "Reference", "pair", "1,200"]);
  expect(texts(".bands li"), ["0.5 to 1100% of 2", "0 to 0.50% of 1"]);
}

function isInSight(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

function theFocusIsKept() {
  for (const label of ["Next", "Next", "Previous"]) {
    press(label);
    expect([document.activeElement.textContent, isInSight(document.activeElement)], [label, true]);
  }
  expect(isInSight(all(".complex th button")[0]), true);
  for (const [words, label] of [["P0", "Clear the filters"], ["P0 P3", "Show those that fit any"]]) {
    if (words === "P0") press("Known 0");
    search(words);
    press(label);
    expect([document.activeElement.ariaLabel, isInSight(document.activeElement)], ["Complex 1", true]);
  }
}

async function aReloadKeepsTheView() {
  if (performance.getEntriesByType("navigation")[0].type !== "reload") {
    search("TP53 RIF1 #3");
    ["Show those that fit any", "Clear the filters", "Size", "Missed 1"].forEach(press);
    search("ar", "#known-search");
    all("nav a").at(-1).click();
    await new Promise((resolve) => addEventListener("hashchange", resolve));
    location.reload();
    return RELOADING;
  }
  expect([all("#search")[0].value, ranks(), texts(".known-rows mark")], ["TP53 RIF1 #3", [2, 3, 1], ["ar"]]);
}

// Chromium opens no window under 500 pixels, so the body is narrowed too.
function narrowScreen() {
  document.body.style.width = "390px";
  const boxes = all(".complex td:not(.missing), .detail, .detail button, .toolbar > *").map((each) => each.getBoundingClientRect());
  expect(boxes.filter(({ width, right }) => width === 0 || right > 390).length, 0);
  const [summary, table] = all("#complexes .findings, #browser").map((each) => each.getBoundingClientRect());
  expect(summary.bottom <= table.top, true);
}
