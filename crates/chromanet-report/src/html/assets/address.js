// What the reader has searched for and chosen is kept after the # of the page's address, so that it
// outlasts a reload and can be bookmarked.

const addressed = () => new URLSearchParams(location.hash.includes("=") ? location.hash.slice(1) : "");
let view = addressed();

// A value that is empty, false or 0 is left out.
function remember(values) {
  for (const [key, value] of Object.entries(values)) value ? view.set(key, value) : view.delete(key);
  if (String(view) === String(addressed())) return;
  try {
    history.replaceState(null, "", `${location.href.split("#")[0]}#${view}`);
  } catch {
    // A notebook's frame has no address to change.
  }
}

// Runs `restore` now, and whenever the reader opens an address with another view.
function onView(restore) {
  restore();
  addEventListener("view", restore);
}

addEventListener("hashchange", () => {
  // A link to a section has only scrolled the page.
  if (String(addressed()) === "") return remember({});
  view = addressed();
  dispatchEvent(new Event("view"));
});

// In a notebook's frame, a link to a section would load the notebook's own address.
if (location.protocol === "about:") {
  for (const link of document.querySelectorAll("a")) link.href = `about:srcdoc${link.getAttribute("href")}`;
}
