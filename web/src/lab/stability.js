import { Stage } from "../stage/stage.js";
import { opacityOf } from "../state/confidence.js";
import { button, fill, h } from "../ui/dom.js";
import { download } from "../ui/files.js";
import { count, fixed } from "../ui/text.js";
import { figure, pngOf } from "./picture.js";

/** @import { Report, Stability } from "../runtime/experiment.js" */
/** @import { Network } from "../types.js" */

/** The matrices, the verdict and the consensus of an experiment on stability. */
export class StabilityView {
  #verdict = h("p", { class: "verdict" });
  #matrices = [new Matrix("Co-assignment in the network"), new Matrix("In a random graph with its degrees")];
  #key = h("p", { class: "muted" });
  #consensus = h("div");
  /** @type {Stage | null} */
  #stage = null;

  element = h(
    "div",
    { class: "stack", hidden: true },
    this.#verdict,
    h(
      "div",
      { class: "figures matrices" },
      this.#matrices.map((matrix) => matrix.element),
    ),
    this.#key,
    this.#consensus,
  );

  /** @param {Stability} stability */
  show({ verdict, structured, perEdge, matrices }) {
    this.element.hidden = false;
    fill(this.#verdict, verdict);
    this.#verdict.classList.toggle("doubt", !structured);
    for (const [i, { percent }] of matrices.entries()) this.#matrices[i].draw(percent);
    fill(
      this.#key,
      "Nodes are ordered by consensus community. Black pairs were together in every run, white ones in none. ",
      perEdge && "This network is large, so only pairs with an edge are counted; blue has none. ",
      "Agreement is the chance that a pair together in one run is together in another.",
    );
  }

  /**
   * Draws the consensus, and lists the nodes that are least sure of their place in it.
   * @param {Network} network
   * @param {Report} report
   */
  showConsensus(network, { stability, nodesCsv = "" }) {
    const { names, membership, confidence, communities, modularity } = /** @type {Stability} */ (stability);
    const [box, readout] = [h("div", { class: "consensus" }), h("p", { role: "status" })];
    /** @param {number} node */
    const tell = (node) =>
      fill(readout, node >= 0 && `${names[node]} has a confidence of ${fixed(confidence[node], 2)}.`);
    const stage = new Stage(box, { onSelect: tell });
    this.#stage = stage;
    const unsure = [...names.keys()]
      .filter((node) => confidence[node] < 1)
      .sort((a, b) => confidence[a] - confidence[b]);
    const buttons = unsure.slice(0, 8).map((node) =>
      button([names[node], h("small", {}, fixed(confidence[node], 2))], () => {
        stage.highlight(node);
        tell(node);
      }),
    );
    const about = h(
      "p",
      { class: "muted" },
      `${count(communities, "community", "communities")}, Q = ${fixed(modularity)}. A node's confidence is the share of runs `,
      "that put it with a fellow member of its community, on average. The fainter the node, the lower it is.",
    );
    const saver = button("Download nodes (CSV)", () => download("larkspur-consensus.csv", nodesCsv));
    const least = h("div", { class: "row" }, buttons.length ? "Least sure:" : "All runs agree.", buttons);
    const below = h("div", { class: "stack" }, about, least, h("div", { class: "row" }, saver, readout));
    fill(
      this.#consensus,
      figure("Consensus and confidence", () => stage.picture("png"), box, below),
    );
    stage.setNetwork(network);
    stage.show([{ membership: Int32Array.from(membership), opacity: opacityOf(confidence) }]);
  }

  destroy() {
    this.#stage?.destroy();
  }
}

class Matrix {
  #canvas = h("canvas", { role: "img", width: 1, height: 1 });

  /** @param {string} title */
  constructor(title) {
    this.#canvas.ariaLabel = `${title}. The table sums it up as agreement.`;
    const legend = [{ label: "Black: together in every run. White: in none." }];
    this.element = figure(title, () => pngOf(this.#canvas, title, legend), this.#canvas);
  }

  /** @param {number[][]} percent */
  draw(percent) {
    const image = new ImageData(percent.length, percent.length);
    percent.flat().forEach((share, i) => {
      const grey = 255 - 2.55 * share;
      image.data.set(share < 0 ? [214, 230, 250, 255] : [grey, grey, grey, 255], 4 * i);
    });
    this.#canvas.width = this.#canvas.height = percent.length;
    this.#canvas.getContext("2d")?.putImageData(image, 0, 0);
  }
}
