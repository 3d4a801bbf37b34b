// Defines window.startWorker, which the page's Rust calls once for each worker that it wants.
// Trunk inlines this script, and scripts/lib/finish-site.js puts content hashes into the two file names.

(() => {
  const BINDINGS = "tripartite-worker.js";
  const MODULE = "tripartite-worker_bg.wasm";
  /** A browser may refuse a worker without any event. This limit does not count the download. */
  const START_LIMIT_MS = 20_000;

  /** @typedef {{ script: Blob, module: WebAssembly.Module }} WorkerCode */
  /** @typedef {{ failure?: string, locked?: boolean }} Handshake */

  /**
   * The worker's first task. This function is sent as text, so it can use nothing else from this file.
   * @param {(options: { module_or_path: WebAssembly.Module }) => Promise<unknown>} instantiate runs Rust's main()
   */
  function bootstrap(instantiate) {
    /** @param {string} name @returns {Promise<boolean>} whether this worker now holds the lock until it dies */
    const holdLock = (name) =>
      new Promise((resolve, reject) => {
        navigator.locks.request(name, () => new Promise(() => resolve(true))).catch(reject);
      }).catch(() => false);

    const refuse = () => postMessage({ failure: "the browser would not pass its code to it" });
    addEventListener("messageerror", refuse);
    addEventListener("message", async ({ data }) => {
      removeEventListener("messageerror", refuse);
      try {
        const [locked] = await Promise.all([holdLock(data.lock), instantiate({ module_or_path: data.module })]);
        postMessage({ locked });
      } catch (error) {
        postMessage({ failure: `it failed as it started: ${error?.message ?? error}` });
      }
    }, { once: true });
  }

  /** @param {Response} response @returns {Promise<WebAssembly.Module>} */
  async function compile(response) {
    // Streaming needs the right media type, which some hosts do not send.
    if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
    return WebAssembly.compile(await response.arrayBuffer());
  }

  /** @param {RequestInit} [options] @returns {Promise<WorkerCode>} */
  async function download(options) {
    /** @param {string} name @returns {Promise<Response>} */
    const get = async (name) => {
      const response = await workerCode.fetch(name, options);
      if (!response.ok) throw new Error(`HTTP ${response.status}`);
      return response;
    };
    try {
      const [bindings, module] = await Promise.all([get(BINDINGS).then((file) => file.text()), get(MODULE).then(compile)]);
      return { script: new Blob([bindings, `\n;(${bootstrap})(wasm_bindgen);`], { type: "text/javascript" }), module };
    } catch (cause) {
      const damaged = cause instanceof WebAssembly.CompileError;
      throw new Error(damaged ? "its file could not be compiled" : "its file could not be downloaded", { cause });
    }
  }

  /** The code that all workers share. */
  const workerCode = {
    /** The single file replaces this function. @type {(name: string, options?: RequestInit) => Promise<Response>} */
    fetch: (name, options) => fetch(name, options),
    /** The download, whether running or finished. @type {?Promise<WorkerCode>} */
    loading: null,
    /** @param {RequestInit} [options] @returns {Promise<WorkerCode>} */
    load(options) {
      this.loading ??= download(options).catch((error) => {
        this.loading = null;
        throw error;
      });
      return this.loading;
    },
  };

  /**
   * Sends the module to a new worker, and waits until Rust's main() has run there.
   * @param {Worker} worker @param {WebAssembly.Module} module @param {string} lock @returns {Promise<Handshake>}
   */
  function handshake(worker, module, lock) {
    return new Promise((resolve) => {
      const timer = setTimeout(() => finish({ failure: "it did not start in time" }), START_LIMIT_MS);
      /** @param {Handshake} outcome */
      function finish(outcome) {
        clearTimeout(timer);
        worker.onmessage = null;
        worker.onerror = null;
        resolve(outcome);
      }
      worker.onmessage = ({ data }) => finish(data);
      worker.onerror = (event) => {
        event.preventDefault();
        finish({ failure: "the browser would not run it" });
      };
      try {
        worker.postMessage({ module, lock });
      } catch {
        finish({ failure: "the browser would not pass its code to it" });
      }
    });
  }

  /**
   * Dispatches `error` on a worker that the browser kills, which fires no event but frees the worker's lock.
   * @param {Worker} worker @param {string} lock
   */
  async function reportSilentDeath(worker, lock) {
    let terminated = false;
    worker.terminate = () => {
      terminated = true;
      Worker.prototype.terminate.call(worker);
    };
    // A lock that is free already shows that the page and the worker do not share locks, as may happen on file://.
    if (await navigator.locks.request(lock, { ifAvailable: true }, Boolean)) return;
    await navigator.locks.request(lock, () => {});
    if (!terminated) worker.dispatchEvent(new ErrorEvent("error", { message: "the browser stopped it" }));
  }

  /** @param {WorkerCode} code @returns {Promise<Worker>} */
  async function launch({ script, module }) {
    // The worker is a classic one, because Chromium refuses a module worker from a blob on file://.
    const address = URL.createObjectURL(script);
    try {
      let worker;
      try {
        worker = new Worker(address, { name: "tripartite" });
      } catch (cause) {
        throw new Error("the browser would not run it", { cause });
      }
      const lock = `tripartite-worker ${crypto.getRandomValues(new Uint32Array(4))}`;
      const { failure, locked } = await handshake(worker, module, lock);
      if (failure) {
        worker.terminate();
        throw new Error(failure);
      }
      if (locked) reportSilentDeath(worker, lock).catch(() => {});
      return worker;
    } finally {
      URL.revokeObjectURL(address);
    }
  }

  window.workerCode = workerCode;

  /**
   * Starts a worker. After a failure, the next call starts again from the download.
   * @returns {Promise<Worker>} a worker whose main() has run, or an Error whose message is a plain cause
   */
  window.startWorker = async () => {
    const code = await workerCode.load();
    try {
      return await launch(code);
    } catch (error) {
      workerCode.loading = null;
      throw error;
    }
  };
})();
