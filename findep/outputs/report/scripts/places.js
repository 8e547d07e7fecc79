// How far down the reader was at each step of the browser's history.
// Left to itself, a browser goes back to that place before the view is drawn, and so misses it.

const tops = new Map();
let step = null;

history.scrollRestoration = "manual";

/** Call on a change of address, before drawing. Gives the earlier place, if the step has one. */
export function changeStep() {
  if (step) tops.set(step, window.scrollY);
  if (!history.state) history.replaceState({ step: Math.random() }, "");
  step = history.state.step;
  return tops.get(step) ?? history.state.top;
}

// The page may be loaded again, and would then have forgotten.
window.addEventListener("beforeunload", () =>
  history.replaceState({ step, top: window.scrollY }, ""),
);
