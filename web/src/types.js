// The shapes that cross between the worker and the page.

/**
 * @typedef {object} Info What was read.
 * @property {string} format
 * @property {number} nodes
 * @property {number} edges Distinct pairs, self-loops included.
 * @property {number} weight The sum of the edges' weights.
 * @property {string[]} notes A sentence on every guess and every change.
 * @property {boolean} directed
 * @property {number} modes 2 for a network that is searched as two-mode, and otherwise 1.
 * @property {number} negative The number of edges of negative weight.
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
 * @property {ObjectiveName[]} objectives Those that it can optimise.
 * @property {boolean} anyKind Whether it heeds direction, modes and signs.
 * @property {boolean} genome
 * @property {boolean} traced
 * @property {boolean} steerable Whether it takes constraints and a start.
 * @property {boolean} parallel
 * @property {boolean} deterministic Whether the seed has no effect.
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

/** @typedef {"modularity" | "auto" | "flow" | "cpm"} ObjectiveName */

/**
 * @typedef {object} Catalog The engine's tables.
 * @property {Method[]} methods
 * @property {{ name: ObjectiveName, figure: string, unit: string, minimise: boolean }[]} objectives
 * @property {Option[]} shared
 * @property {Sample[]} samples
 */

/**
 * @typedef {object} Settings
 * @property {string} [method] The default is "memetic".
 * @property {number} [seed] The default is 1.
 * @property {Record<string, OptionValue>} [options] The method's own.
 * @property {ObjectiveName} [objective] The default is "modularity".
 * @property {number} [resolution] γ of "modularity". The default is 1.
 * @property {number} [density] γ of "cpm". The default is the network's mean weight of a pair.
 * @property {boolean} [chance] Whether to test the network against chance, as "auto" always does.
 * @property {number} [communities] Find exactly this many.
 * @property {number} [min-size] No community is smaller, unless its whole component is.
 * @property {[string, string][]} [start] A partition to go on from, as pairs of node and label.
 * @property {[string, string][]} [pin] Nodes that stay together if they share a label, and apart if not.
 * @property {number} [generations] Stop after this many.
 * @property {number} [time] Stop after this many seconds.
 * @property {number} [threads] Use at most this many workers.
 */

/**
 * @typedef {object} Chance The verdict of the test against chance.
 * @property {boolean | null} significant null where no test applies, as is z.
 * @property {number | null} z
 * @property {number} copies
 * @property {string} verdict A sentence.
 */

/**
 * @template Membership
 * @typedef {object} Scale One of the clearly different partitions that "auto" has found.
 * @property {number} resolution A γ at which it is the best.
 * @property {number} communities
 * @property {number} saving In bits.
 * @property {number} modularity At resolution 1.
 * @property {Membership} membership
 * @property {boolean} chosen Whether it is the result's own.
 */

/**
 * @typedef {object} FrontPoint An individual under "auto". Its Q at any γ is inside − γ · expected.
 * @property {number} communities
 * @property {number} inside
 * @property {number} expected
 * @property {number} saving
 */

/**
 * @typedef {object} Result
 * @property {number} version
 * @property {string} method
 * @property {number} [engine] The method's revision, which rises whenever a seed gives another result; 1 where missing.
 * @property {number} seed
 * @property {Record<string, OptionValue>} options
 * @property {ObjectiveName} objective
 * @property {number} resolution
 * @property {number} [density] The γ that "cpm" used.
 * @property {number} generations
 * @property {number} nodes
 * @property {number} edges
 * @property {number} modularity
 * @property {number} score The objective's figure for membership.
 * @property {number} communities
 * @property {string[]} names
 * @property {number[]} membership The community of each name, numbered from 0, largest first.
 * @property {number[][]} [cover] Where communities may overlap or leave nodes out, the members of each, as positions
 *   in names, the largest first. membership then gives each node its largest community, or one of its own.
 * @property {number[]} [confidence] On request, how sure each name's place is, from 0 to 1.
 * @property {number[]} [second] With it, each name's second-best community or −1; with a cover, a place in that.
 * @property {number[]} [modes] In a two-mode network, 0 or 1 for each name.
 * @property {string[]} [labels] By community: the label of the start or of a pin that it carries on, or "".
 * @property {string[]} [notes] What a reader of the result should know.
 * @property {Scale<number[]>[]} [scales] Under "auto", coarse to fine.
 * @property {Chance} [chance]
 * @property {Record<string, number>} [scores] Against known groups, where they were given.
 */

/**
 * @typedef {object} Frame One generation of a run. Frames share the arrays that did not change.
 * @property {number} generation
 * @property {number} elapsed Seconds of search so far.
 * @property {boolean} done
 * @property {number} modularity Of best.
 * @property {number} score Of best.
 * @property {number} communities Of best.
 * @property {Int32Array} best The best partition so far.
 * @property {Int32Array} membership The partition to draw: the best individual's, or the one the method stands at.
 * @property {Int32Array[]} [cover] As in a result. membership then goes by its numbers, with one more for no community.
 * @property {Int32Array} [genome] The LAR genome of membership.
 * @property {number[]} qualities The score of each individual, best first.
 * @property {number[]} [pictured] The ranks of a few individuals, from the best to the worst, on a small network.
 * @property {Int32Array} [population] Their partitions, one after another.
 * @property {number} diversity The mean share of edges on which an individual and the best disagree.
 * @property {FrontPoint[]} [front] Under "auto", coarse to fine.
 * @property {Scale<Int32Array>[]} [scales] Likewise, in the last frame of each reply.
 * @property {number} [scale] In a copy that shows another scale than the chosen one, its place among them.
 * @property {string[]} [labels] Those of the result, for best.
 * @property {string[]} [notes] Those of the result, where they change with best.
 */

export {};
