import { asksForChance } from "../runtime/chance.js";
import { fieldsOf } from "../runtime/confidence.js";
import { Cancelled, WorkerDied } from "../runtime/engine-worker.js";
import { resultAt } from "../runtime/run.js";
import { WorkerSlot } from "../runtime/worker-slot.js";
import { showWhile } from "./busy.js";
import { ChanceTester } from "./chance.js";
import { Repeater } from "./confidence.js";
import { fail } from "./fail.js";
import { KnownGroups } from "./groups.js";
import { handOnNames } from "./labels.js";
import { Loader } from "./loader.js";
import { offersFor } from "./offers.js";
import { Parameters } from "./parameters.js";
import { searchWithoutPins } from "./pin-cost.js";
import { Player } from "./player.js";
import { Replay } from "./replay.js";
import { sparesWorkers } from "./rest.js";
import { noteRevision } from "./revision.js";
import { SettingsChecker } from "./settings.js";
import { initialState } from "./state.js";
import { Store } from "./store.js";

/** @import { Network, Result } from "../types.js" */
/** @import { Notice, State, View } from "./state.js" */

/**
 * One element's state. Data goes one way: an attribute, a link or a control
 * sends an intent, the state changes, and everything else watches.
 */
export class Model {
  #store = new Store(initialState());
  #slot = new WorkerSlot(
    {
      onProgress: (fraction) => {
        if (!this.state.catalog) this.#store.set({ busy: { label: "Loading the search engine", fraction } });
      },
    },
    () => sparesWorkers(this.state),
  );
  /** @type {Player} */
  #player = new Player(this.#store, (refusal) => offersFor(this, refusal));
  /** @type {(relative: string) => URL} */
  #address;
  #settings = new SettingsChecker(this.#store, this.#slot, this.#player, (relative) => this.#address(relative));
  #loader = new Loader(this.#store, this.#slot, this.#player, this.#settings);
  /** Looks into any generation of the run, and never changes it. */
  replay = new Replay(this.#store, this.#player);

  /** @param {(relative: string) => URL} address resolves the addresses that parameters give */
  constructor(address) {
    this.#address = address;
    const [store, player, loader] = [this.#store, this.#player, this.#loader];
    const parameters = new Parameters(store, player, this.#settings, loader, address);
    const groups = new KnownGroups(store, this, address);
    const tester = new ChanceTester(store);
    const repeater = new Repeater(store, player);
    noteRevision(store);
    handOnNames(store);
    searchWithoutPins(store);

    /** The intents: every way to change the state from outside this folder. */
    this.send = {
      /** Says that the element has a page of its own. */
      ownPage: (/** @type {"hosted" | "embed"} */ page) => store.set({ page }),
      /** Says which run the tab was killed in, so that it does not start again unasked. */
      recallKilled: (/** @type {string | null} */ killed) => store.set({ killed }),
      /** Lets downloads and workers start. */
      wake: () => {
        store.set({ awake: true });
        parameters.catchUp();
      },
      /** Frees every worker. The state stays, and what was cut short is done again at the next wake. */
      sleep: () => {
        loader.begin();
        player.setResting(true);
        store.set({ awake: false, pending: store.state.pending || !store.state.network });
        this.freeWorkers();
      },
      /** Says whether nobody can see the run, so that it waits. */
      rest: (/** @type {boolean} */ resting) => player.setResting(resting),

      setParameters: parameters.set.bind(parameters),
      clearParameters: () => parameters.clear(),
      /** Gives the settings that go with the graph that the parameters ask for. */
      presetSettings: (/** @type {State["preset"]} */ preset) => store.set({ preset }),
      changeSettings: this.#settings.change.bind(this.#settings),

      open: loader.open.bind(loader),
      reopen: loader.reopen.bind(loader),
      openFile: loader.openFile.bind(loader),
      openSample: (/** @type {string} */ name) => loader.openSample(name, { play: true }),
      openNetwork: loader.adopt.bind(loader),
      readAgain: loader.readAgain.bind(loader),

      play: () => player.play(),
      pause: () => player.pause(),
      step: () => player.step(),
      reset: () => player.reset(),
      scrub: (/** @type {number} */ generation) => player.scrub(generation),
      showScale: (/** @type {number} */ index) => player.showScale(index),
      startTest: () => tester.start(),
      stopTest: () => tester.stop(),
      startRepeats: () => repeater.start(),
      stopRepeats: () => repeater.stop(),
      forgetConfidence: () => repeater.forget(),

      setGroups: groups.take.bind(groups),
      openGroups: (/** @type {File} */ file) => groups.takeFile(file, file.name),
      setAttributes: (/** @type {Network["attributes"]} */ attributes) => {
        if (store.state.network) store.state.network.attributes = attributes;
        store.set({ attributes, error: null });
      },
      nameCommunities: (/** @type {State["communityNames"]} */ communityNames) => store.set({ communityNames }),
      view: (/** @type {Partial<View>} */ changes) => store.set(changes),
    };
  }

  get state() {
    return this.#store.state;
  }

  /** @returns {Result | null} the best partition so far */
  get result() {
    const { outline, network, latest, scores, settings, test, confidence } = this.state;
    if (!outline || !network || !latest) return null;
    const result = resultAt(outline, network, latest);
    if (scores?.values && scores.of === latest.best) result.scores = { ...scores.values };
    if (confidence?.of === latest.best) Object.assign(result, fieldsOf(confidence));
    if (test?.chance && asksForChance(settings)) result.chance = { ...test.chance };
    return result;
  }

  /** The worker for all but the run: reading, statistics, exports. */
  get worker() {
    return this.#slot.worker;
  }

  /**
   * Does an operation on the graph on screen.
   * @param {string} operation
   * @param {Record<string, unknown>} [args]
   * @returns {Promise<any>} fails with Cancelled if another graph has come
   */
  async ask(operation, args) {
    const { network } = this.state;
    const { worker } = this;
    const [, reply] = await Promise.all([network && worker.open(network), worker.call(operation, args)]);
    if (network !== this.state.network) throw new Cancelled("another graph has come");
    return reply;
  }

  /**
   * Waits for work of `worker`, which a person may cancel if it takes long. It then fails with Cancelled.
   * @template T
   * @param {string} label
   * @param {Promise<T>} work
   */
  waitFor(label, work) {
    return showWhile(this.#store, { label, cancel: () => this.#slot.free() }, work);
  }

  /**
   * Calls react soon, and again whenever one of the keys has changed.
   * If react is asynchronous, calls wait for each other, and only the newest state gets one.
   * @param {(keyof State)[]} keys
   * @param {(state: State) => unknown} react
   */
  watch(keys, react) {
    let [running, stale] = [false, false];
    /** @returns {void} */
    const run = () => {
      stale = running;
      if (running) return;
      const outcome = react(this.state);
      if (!(outcome instanceof Promise)) return;
      running = true;
      outcome.catch(this.fail).then(() => {
        running = false;
        if (stale) run();
      });
    };
    this.#store.watch(keys, run);
  }

  /**
   * Watches while a control can be seen, and reacts when it comes into sight.
   * @param {string} control
   * @param {(keyof State)[]} keys
   * @param {(state: State) => unknown} react
   */
  watchVisible(control, keys, react) {
    this.watch([...keys, "visible"], (state) => state.visible.has(control) && react(state));
  }

  /**
   * Shows an error, unless it only says that the work was no longer wanted, or that the engine has not arrived, which
   * the loader reports with a way to try again.
   * @param {unknown} error
   * @param {Notice["actions"]} [actions]
   */
  fail = (error, actions) => {
    if (this.state.catalog || !(error instanceof WorkerDied)) fail(this.#store, error, actions);
  };

  /** Ends the workers. Each starts again when it is needed, and a run that goes on is replayed from its seed. */
  freeWorkers() {
    for (const part of [this.#player, this.#slot, this.replay]) part.free();
  }
}
