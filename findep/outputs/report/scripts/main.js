// Show the view that the address names, and keep the keyboard's place while it changes.

import { addressOf, forgetShown, readAddress, shownSubject, unhonoured } from "./address.js";
import { hasRows } from "./data.js";
import { el } from "./elements.js";
import { groupNamed } from "./groups.js";
import { changeStep } from "./places.js";
import { compareView, loadedMeasures } from "./views/compare.js";
import { contagionView, loadedExposures } from "./views/contagion.js";
import { briefedCountries, countryView } from "./views/country.js";
import { creditorView } from "./views/creditor.js";
import { groupView } from "./views/group.js";
import { networkView } from "./views/network.js";
import { overviewView } from "./views/overview.js";
import { stressView } from "./views/stress.js";

const VIEWS = [
  { name: "overview", title: "Overview", draw: overviewView },
  {
    name: "country",
    title: "Countries",
    draw: (asked) => (groupNamed(asked.subject) ? groupView : countryView)(asked),
    hasSubject: true,
    hasData: () => briefedCountries().length > 0,
  },
  {
    name: "creditor",
    title: "Creditors",
    draw: creditorView,
    hasSubject: true,
    hasData: () => hasRows("lending"),
  },
  {
    name: "compare",
    title: "Side by side",
    draw: compareView,
    hasSubject: true,
    hasData: () => loadedMeasures().length > 0,
  },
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
  forgetShown();
  replaceAround(document.activeElement, byId("view"), el("div", {}, view.draw(asked, VIEWS)));
  if (view.hasSubject) lastSubjects[view.name] = shownSubject();
  byId("link-notice").textContent = unhonoured(view).join(" ");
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
  changeStep();
  const heading = show();
  byId(focused)?.focus({ preventScroll: true });
  window.scrollTo(0, top);
  byId("announcement").textContent = (byId("stress-title") ?? heading).textContent;
});

/** A link starts at the heading or the part that it names, and a step back where the reader was. */
function arrive() {
  const top = changeStep();
  const heading = show();
  const part = byId(readAddress().at);
  if (top === undefined && part) part.scrollIntoView();
  else window.scrollTo(0, top ?? 0);
  if (part) part.tabIndex = -1;
  return part ?? heading;
}

window.addEventListener("hashchange", () => {
  if (location.hash !== shownAddress) arrive().focus({ preventScroll: true });
});

arrive();
