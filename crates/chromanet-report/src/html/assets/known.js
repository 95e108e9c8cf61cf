// The lists of known complexes that were recovered and missed.

function knownItem(known, words) {
  const link = known.by && [button({}, () => complexTable.reveal(known.by), `Complex ${known.by}`),
    " ", html("small", {}, `overlap ${known.overlap.toFixed(2)}`)];
  return html("li", {}, html("b", {}, marked(known.name, words)), html("span", {}, memberCell(known, words, 12)), html("span", {}, link ?? "Missed"));
}

function listKnown() {
  const those = (scored, recovered) => data.known.filter((known) => known.scored === scored && "by" in known === recovered);
  const groups = Object.entries({
    Recovered: those(true, true),
    Missed: those(true, false),
    "Not scored, recovered": those(false, true),
    "Not scored, missed": those(false, false),
  }).filter(([, list], place) => place < 2 || list.length > 0);
  let chosen = 0;
  const show = () => {
    const words = parse(byId("known-search").value);
    const remarks = words.filter(({ pattern }) => pattern).map((word) => remarkOnText(word, data.known.some(word.fits)));
    byId("known-remarks").replaceChildren(...fewRemarks(remarks).map((remark) => html("p", {}, remark)));
    remember({ known: byId("known-search").value, list: chosen });
    const found = groups.map(([, list]) => list.filter((known) => words.every(({ fits }) => fits(known))));
    [...byId("known-groups").children].forEach((each, place) => (each.textContent = `${groups[place][0]} ${grouped(found[place].length)}`));
    byId("known-list").replaceChildren(found[chosen].length
      ? chips(found[chosen], (known) => knownItem(known, words), { kind: "rows known-rows", first: 8, further: 200 })
      : html("p", { class: "empty" }, words.length ? "No known complex in this list fits the search." : "None."));
  };
  const press = switches(byId("known-groups"), groups.map(([label]) => label), (place) => {
    chosen = Number(place);
    show();
  });
  byId("known-search").addEventListener("input", show);
  addEventListener("relabel", show);
  onView(() => {
    byId("known-search").value = view.get("known") ?? "";
    chosen = Math.max(0, groups.findIndex((_, place) => String(place) === view.get("list")));
    press(String(chosen));
    show();
  });
}

if (data.known.length > 0) listKnown();
