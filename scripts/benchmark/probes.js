// Functions that run inside the page.

/** Counts drawings, and notes the first of them, the page's own timings, long tasks and the wasm memory. */
export function watch() {
  const probe = (window.probe = { drawings: 0, firstPlotMs: 0, work: [], longestTaskMs: 0, memory: undefined });
  const { drawImage } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.drawImage = function (...args) {
    if (probe.drawings++ === 0) requestAnimationFrame(() => (probe.firstPlotMs = performance.now()));
    return drawImage.apply(this, args);
  };
  addEventListener("TrunkApplicationStarted", (event) => (probe.memory = event.detail.wasm.memory));
  probe.measures = new PerformanceObserver((list) => probe.work.push(...list.getEntries()));
  probe.measures.observe({ type: "measure" });
  new PerformanceObserver((list) => {
    probe.longestTaskMs = Math.max(probe.longestTaskMs, ...list.getEntries().map((entry) => entry.duration));
  }).observe({ type: "longtask" });
}

/**
 * Moves a slider to and fro, once a frame.
 * @param {HTMLInputElement} slider
 * @param {string} [work] the name of sliced work that each move starts, and that has to end too
 * @returns {Promise<number[]>} for each move, the script time in ms from the input event to the finished drawing
 */
export async function drag(slider, work) {
  const times = [];
  const timesDone = () => {
    window.probe.work.push(...window.probe.measures.takeRecords());
    return window.probe.work.filter((entry) => entry.name === work).length;
  };
  slider.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
  for (let move = 0; move < 330; move++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (Math.floor(move / 10) % 2) slider.stepDown();
    else slider.stepUp();
    const [drawings, done, start] = [window.probe.drawings, timesDone(), performance.now()];
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    // Leptos runs its effects as microtasks; these turns let all of them finish.
    for (let turn = 0; turn < 100; turn++) await undefined;
    while (work && timesDone() === done) await new Promise((resolve) => setTimeout(resolve));
    times.push(performance.now() - start);
    if (window.probe.drawings === drawings) throw new Error("the move drew nothing");
  }
  return times.slice(30);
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
