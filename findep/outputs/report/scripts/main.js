// Show the view that the address names, and keep the keyboard's place while it changes.

import { addressOf, readAddress } from "./address.js";
import { hasRows } from "./data.js";
import { el } from "./elements.js";
import { contagionView, loadedExposures } from "./views/contagion.js";
import { briefedCountries, countryView } from "./views/country.js";
import { creditorView } from "./views/creditor.js";
import { networkView } from "./views/network.js";
import { overviewView } from "./views/overview.js";
import { stressView } from "./views/stress.js";

const VIEWS = [
  { name: "overview", title: "Overview", draw: overviewView },
  {
    name: "country",
    title: "Countries",
    draw: countryView,
    hasData: () => briefedCountries().length > 0,
  },
  { name: "creditor", title: "Creditors", draw: creditorView, hasData: () => hasRows("lending") },
  {
    name: "contagion",
    title: "Contagion",
    draw: contagionView,
    hasData: () => loadedExposures().length > 0,
  },
  { name: "network", title: "Network", draw: networkView, hasData: () => hasRows("borrowers") },
  { name: "stress", title: "Stress", draw: stressView, hasData: () => hasRows("triggers") },
  { name: "sources", title: "Sources", draw: () => [] },
];

const REPORT_TITLE = document.title;
const byId = (id) => document.getElementById(id);

let shownAddress = null;
const lastSubjects = {};

/**
 * Give `old` the children of `fresh`, but leave a list that is in use where it is. A new one would
 * forget the letters typed so far, and "Gre" would choose Gabon, Romania and Estonia.
 */
function replaceAround(list, old, fresh) {
  const twin = list.matches("select") && fresh.querySelector(`#${list.id}`);
  if (!twin || !old.contains(list)) return old.replaceChildren(...fresh.childNodes);
  const [kept, unused] = [
    [old, list],
    [fresh, twin],
  ].map(([parent, inner]) => [...parent.children].find((child) => child.contains(inner)));
  if ((kept === list) !== (unused === twin)) return old.replaceChildren(...fresh.childNodes);
  const parts = [...fresh.childNodes];
  for (const child of [...old.childNodes]) if (child !== kept) child.remove();
  kept.before(...parts.slice(0, parts.indexOf(unused)));
  kept.after(...parts.slice(parts.indexOf(unused) + 1));
  if (kept !== list) return replaceAround(list, kept, unused);
  const { value } = twin;
  if (list.textContent !== twin.textContent) list.replaceChildren(...twin.childNodes);
  list.value = value;
}

function show() {
  shownAddress = location.hash;
  const asked = readAddress();
  const view = VIEWS.find(({ name }) => name === asked.view) ?? VIEWS[0];
  lastSubjects[view.name] = asked.subject;
  replaceAround(document.activeElement, byId("view"), el("div", {}, view.draw(asked, VIEWS)));
  byId("sources").hidden = view.name !== "sources";
  const link = ({ name, title }) => {
    const href = addressOf({
      view: name,
      subject: lastSubjects[name],
      year: asked.year,
    });
    return el("a", { href, "aria-current": name === view.name && "page" }, title);
  };
  const nav = document.querySelector("nav");
  nav.replaceChildren(...VIEWS.map(link));
  nav.hidden = false;
  const heading = document.querySelector("main > :not([hidden]) h1");
  document.title = `${heading.textContent} · ${REPORT_TITLE}`;
  return heading;
}

// A choice within a view: the reader stays where they are.
window.addEventListener("chosen", () => {
  const [focused, top] = [document.activeElement.id, window.scrollY];
  const heading = show();
  byId(focused)?.focus({ preventScroll: true });
  window.scrollTo(0, top);
  byId("announcement").textContent = (byId("stress-title") ?? heading).textContent;
});

// A link, or the browser's history: the reader starts at the heading.
window.addEventListener("hashchange", () => {
  if (location.hash === shownAddress) return;
  show().focus({ preventScroll: true });
  window.scrollTo(0, 0);
});

show();
