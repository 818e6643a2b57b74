// The shapes that cross between the worker and the page.

/**
 * @typedef {object} Info What was read.
 * @property {string} format
 * @property {number} nodes
 * @property {number} edges Distinct pairs, self-loops included.
 * @property {number} weight The sum of the edges' weights.
 * @property {number} negative The number of edges of negative weight.
 * @property {string[]} notes A sentence on every guess and every change.
 */

/**
 * @typedef {object} Network A graph as the page keeps it. It never changes.
 * @property {string[]} names In natural order.
 * @property {Int32Array} offsets The neighbours of i are targets[offsets[i]] up to targets[offsets[i + 1]].
 * @property {Int32Array} targets
 * @property {Float64Array} weights
 * @property {Float64Array} loops The weight of each node's self-loop.
 * @property {Float64Array} [outgoing] In a directed graph, the weight from i to each neighbour.
 * @property {Uint8Array} [modes] In a two-mode graph, 0 or 1 for each node.
 * @property {boolean} [correlations] Whether the weights are correlations.
 * @property {Info} info
 * @property {{ name: string, values: string[] }[]} attributes
 * @property {{ name: string, values: string[] }[]} [edgeAttributes] For exports, in the order of the edges there.
 * @property {Float32Array | Float64Array} [positions] The file's x and y of each node in turn.
 * @property {Record<"positions" | "radii" | "order" | "edges" | "widths", ArrayLike<number>>} [drawing] A layout made
 *   beforehand by Go's drawing.AtRest, so that the graph can be shown without WebAssembly.
 */

/**
 * @typedef {object} Option
 * @property {string} name
 * @property {string} label
 * @property {string} help
 * @property {"int" | "float" | "bool" | "choice"} type
 * @property {OptionValue} default
 * @property {number} min
 * @property {number} max
 * @property {string[]} [choices]
 */

/** @typedef {number | boolean | string} OptionValue */

/**
 * @typedef {object} Method
 * @property {string} name
 * @property {string} title
 * @property {"larkspur" | "paper" | "baseline"} family
 * @property {string} summary
 * @property {string} [paper]
 * @property {number} generations The length of a run with no limit; 0 runs to convergence.
 * @property {number} [engine] Its revision; 1 where it is missing.
 * @property {boolean} genome
 * @property {boolean} traced
 * @property {boolean} parallel
 * @property {boolean} ignoresResolution
 * @property {Option[]} options
 */

/**
 * @typedef {object} Sample
 * @property {string} name
 * @property {string} title
 * @property {string} about
 * @property {string} credit
 * @property {number} nodes
 * @property {number} edges
 * @property {string} [groups] The attribute that holds the known groups.
 * @property {boolean} large
 * @property {string} file
 */

/** @typedef {{ methods: Method[], shared: Option[], samples: Sample[] }} Catalog */

/**
 * @typedef {object} Settings
 * @property {string} [method] The default is "memetic".
 * @property {number} [seed] The default is 1.
 * @property {Record<string, OptionValue>} [options] The method's own.
 * @property {number} [resolution] The default is 1.
 * @property {number} [generations] Stop after this many.
 * @property {number} [time] Stop after this many seconds.
 * @property {number} [threads] Use at most this many workers.
 */

/**
 * @typedef {object} Result
 * @property {number} version
 * @property {string} method
 * @property {number} [engine] The method's revision, which rises whenever a seed gives another result; 1 where missing.
 * @property {number} seed
 * @property {Record<string, OptionValue>} options
 * @property {number} resolution
 * @property {number} generations
 * @property {number} nodes
 * @property {number} edges
 * @property {number} modularity
 * @property {number} communities
 * @property {string[]} names
 * @property {number[]} membership The community of each name, numbered from 0, largest first.
 * @property {Record<string, number>} [scores] Against known groups, where they were given.
 */

/**
 * @typedef {object} Frame One generation of a run. Frames share the arrays that did not change.
 * @property {number} generation
 * @property {number} elapsed Seconds of search so far.
 * @property {boolean} done
 * @property {number} modularity Of best.
 * @property {number} communities Of best.
 * @property {Int32Array} best The best partition so far.
 * @property {Int32Array} membership The partition to draw: the best individual's, or the one the method stands at.
 * @property {Int32Array} [genome] The LAR genome of membership.
 * @property {number[]} qualities The modularity of each individual, best first.
 * @property {number} diversity The mean share of edges on which an individual and the best disagree.
 */

export {};
