// Functions that run inside the page or its worker.

/** Counts drawings, and notes the first of them, the page's own timings, long tasks and the wasm memory. */
export function watch() {
  const probe = (window.probe = { drawings: 0, firstPlotMs: 0, drawnMs: 0, work: [], longestTaskMs: 0, memory: undefined });
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...args) {
    if (probe.drawings++ === 0) requestAnimationFrame(() => (probe.firstPlotMs = performance.now()));
    // A drawing starts by copying its paper, and is over before the next microtask.
    queueMicrotask(() => (probe.drawnMs = performance.now()));
    return drawImage.apply(this, args);
  };
  addEventListener("TrunkApplicationStarted", (event) => (probe.memory = event.detail.wasm.memory));
  const waiting = new Map();
  /** @param {string} name @returns {Promise<number>} the time of the drawing that follows the next work of this name */
  probe.drawnAfter = (name) => new Promise((resolve) => waiting.set(name, resolve));
  new PerformanceObserver((list) => {
    probe.work.push(...list.getEntries());
    for (const { name } of list.getEntries()) waiting.get(name)?.(probe.drawnMs);
  }).observe({ type: "measure" });
  probe.drawnAfter("Summing the hazard").then(() => requestAnimationFrame(() => (probe.firstHazardMs = performance.now())));
  new PerformanceObserver((list) => {
    probe.longestTaskMs = Math.max(probe.longestTaskMs, ...list.getEntries().map((entry) => entry.duration));
  }).observe({ type: "longtask" });
}

/**
 * Moves a slider to and fro, once a frame.
 * @param {HTMLInputElement} slider
 * @param {string} [work] the name of the work that each move starts, and whose result has to be drawn too
 * @returns {Promise<number[]>} for each move, the time in ms from the input event to the finished drawing
 */
export async function drag(slider, work) {
  const times = [];
  slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
  for (let move = 0; move < 330; move++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (Math.floor(move / 10) % 2) slider.stepDown();
    else slider.stepUp();
    const { drawings } = window.probe;
    const drawn = work && window.probe.drawnAfter(work);
    const start = performance.now();
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    // Leptos runs its effects as microtasks; these turns let all of them finish.
    for (let turn = 0; turn < 100; turn++) await undefined;
    times.push((work ? await drawn : performance.now()) - start);
    if (window.probe.drawings === drawings) throw new Error("the move drew nothing");
  }
  return times.slice(30);
}

/**
 * Moves the damping slider one step.
 * @param {HTMLInputElement} slider
 * @param {number} steps
 * @returns {Promise<number>} the ms from the input event until the records' new spectra are drawn
 */
export async function changeDamping(slider, steps) {
  slider.stepUp(steps);
  const drawn = window.probe.drawnAfter("Reading the cursor");
  const start = performance.now();
  slider.dispatchEvent(new Event("input", { bubbles: true }));
  return (await drawn) - start;
}

/**
 * Moves a slider to and fro, once in every frame that the browser can make.
 * @param {HTMLInputElement} slider
 * @returns {Promise<number>} frames a second, with layout and painting
 */
export async function dragFreely(slider) {
  const [warmUp, counted] = [60, 300];
  const stamps = [];
  slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
  for (let move = 0; move <= warmUp + counted; move++) {
    stamps.push(await new Promise(requestAnimationFrame));
    if (Math.floor(move / 10) % 2) slider.stepDown();
    else slider.stepUp();
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }
  return (1000 * counted) / (stamps.at(-1) - stamps[warmUp]);
}

/**
 * Makes `probe.inputToDrawingMs` a promise of the time from a control's next input event to the drawing of its work.
 * @param {HTMLInputElement} input
 * @param {string} work
 */
export function timeNextInput(input, work) {
  const started = new Promise((resolve) => input.addEventListener("input", () => resolve(performance.now()), { once: true }));
  const drawn = window.probe.drawnAfter(work).then(async () => {
    // A chart that is new to the page is drawn only once it has been given a size.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return window.probe.drawnMs;
  });
  window.probe.inputToDrawingMs = Promise.all([started, drawn]).then(([start, end]) => end - start);
}

/** Runs in a worker. Afterwards `takeBusyMs()` gives the time from its first order to its last report, and starts afresh. */
export function watchWorker() {
  const { onmessage, postMessage } = self;
  let firstOrderMs;
  let lastReportMs;
  self.onmessage = (event) => {
    firstOrderMs ??= performance.now();
    onmessage(event);
  };
  self.postMessage = (...packet) => {
    lastReportMs = performance.now();
    postMessage(...packet);
  };
  self.takeBusyMs = () => {
    const busyMs = lastReportMs - firstOrderMs;
    firstOrderMs = undefined;
    return busyMs;
  };
}
