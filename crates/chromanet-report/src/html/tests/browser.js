// Checks that run inside a report, and use it as a reader would.

const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((element) => element.textContent);
const ranks = () => texts(".complex th").map(Number);
const press = (label) => all("button").find((each) => each.textContent === label).click();
const drawnEdges = () => all(".canvas .edges")[0].getAttribute("d").split("M").length - 1;

function expect(found, wanted) {
  const [a, b] = [found, wanted].map((value) => JSON.stringify(value));
  if (a !== b) throw new Error(`found ${a}, wanted ${b}`);
}

function search(words) {
  all("#search")[0].value = words;
  all("#search")[0].dispatchEvent(new Event("input"));
}

function run(checks) {
  addEventListener("load", () => {
    try {
      checks();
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
  expect(texts(".complex .text"), [names.join(", "), names[1]]);
  expect(texts(".node text")[0], `${names[0]} 0`);
  expect(texts(".node title").map((title) => title.split(": color")[0]), names);
  expect(texts(".detail li").at(-1), names[1]);
  all(".classes summary").forEach((summary) => summary.click());
  expect(texts(".classes li"), names);
  search(names[0]);
  expect(texts("mark"), [names[0], names[2]]);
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
  expect(ranks().slice(0, 2), [1, 3]);
  press("Best match");
  expect(ranks().slice(4, 6), [9, 11]);
  press("Size");
  expect([ranks().slice(0, 3), texts("[aria-sort=descending]")], [[4321, 4, 9], ["Size"]]);

  const opener = all(".complex button")[0];
  opener.focus();
  document.activeElement.click();
  expect([opener.getAttribute("aria-expanded"), all(".node").length, drawnEdges()], ["true", 40, 780]);
  expect(new Set(all(".node rect").map((rect) => rect.getAttribute("fill"))).size, 40);
  expect(texts(".detail h4"), ["In both (2)", "Only in the prediction (38)"]);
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
  all(".complex button").slice(1).forEach((opener) => opener.click());
  expect([all(".canvas").length, all(".node").length], [3, 1001]);
  expect(/NaN|Infinity|undefined/.test(all("main")[0].innerHTML), false);
  expect(document.documentElement.scrollWidth <= innerWidth, true);
}
