// The start-up work that the site needs and the single file does not. Trunk inlines this script after launcher.js.

(() => {
  /** The parts of a link whose view waits for the worker. A link that this misses only gets its worker a little later. */
  const NEEDS_WORKER = /^(page=(hazard|fit)$|sim=|(example|simulated)=on$|(refs|cms_given)=.*\buhs\b)/i;

  const parts = [...new URLSearchParams(location.hash.slice(1))].map(([key, value]) => `${key}=${value}`);
  if (parts.some((part) => NEEDS_WORKER.test(part))) {
    // The two downloads overlap, so the connection is never idle. If this one fails, startWorker tries again and reports it.
    window.workerCode.load({ priority: "low" }).catch(() => {});
  }
})();
