// The start-up work that the site needs and the single file does not. Trunk inlines this script after launcher.js.

(() => {
  /** The parts of a link whose view waits for the worker. A link that this misses only gets its worker a little later. */
  const NEEDS_WORKER = /^(page=(hazard|fit)$|sim=|(example|simulated)=on$|(refs|cms_given)=.*\buhs\b)/i;
  /** This pause lets the first plot finish, and lets the page ask for its worker. */
  const PAUSE_MS = 1000;

  /** Stores the site for use without a network. */
  async function registerServiceWorker() {
    // Once the page has downloaded both modules, the service worker takes them from the browser's HTTP cache.
    await window.workerCode.loading?.catch(() => {});
    try {
      await navigator.serviceWorker.register("service-worker.js");
    } catch {
      // Plain HTTP, sandboxed frames and some private modes have no service workers. The site then needs its network.
    }
  }

  const parts = [...new URLSearchParams(location.hash.slice(1))].map(([key, value]) => `${key}=${value}`);
  if (parts.some((part) => NEEDS_WORKER.test(part))) {
    // The two downloads overlap, so the connection is never idle. If this one fails, startWorker tries again and reports it.
    window.workerCode.load({ priority: "low" }).catch(() => {});
  }

  // A development build names no release, and has no service worker.
  if (document.querySelector('meta[name="release"]')) {
    addEventListener("TrunkApplicationStarted", () => setTimeout(registerServiceWorker, PAUSE_MS));
  }
})();
