import { button, h } from "../ui/dom.js";

/** The preset whose chart lab.css shows, as cmd/results drew it for docs/results.md. */
export const EXAMPLE = "jin-accuracy";

/**
 * What the Lab shows until an experiment has been run.
 * @param {string} question the example's
 * @param {() => unknown} runExample
 */
export function opening(question, runExample) {
  const label = "A chart of the share of nodes that nine methods place correctly. All fall as the groups blur.";
  return h(
    "div",
    { class: "stack claim" },
    h("h2", {}, "What a result looks like"),
    h(
      "p",
      {},
      `${question} Four groups are hidden in a random network, and more and more of each node's edges leave its group. `,
      "Each point is a mean over such networks, with its 95% interval.",
    ),
    h("span", { class: "example", role: "img", "aria-label": label }),
    h(
      "div",
      { class: "row" },
      button("Run a small version of this", runExample),
      h("span", { class: "muted" }, "Or start one of those above, or drop a network's file anywhere on this page."),
    ),
  );
}
