// Starts the explorer inside tripartite.html, from the files that single-file.js embedded there.

import init from "wasm-bindings";

/** @param {string} id an embedded file's element @param {string} type its media type @returns {Response} */
function unpack(id, type) {
  const text = atob(document.getElementById(id).textContent);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream, { headers: { "Content-Type": type } });
}

/** Points links to licences.html at the embedded copy, just before they are followed. @returns {Promise<void>} */
async function redirectLicenceLinks() {
  const address = URL.createObjectURL(await unpack("embedded-licences", "text/html").blob());
  for (const type of ["click", "auxclick", "contextmenu"]) {
    addEventListener(type, (event) => event.target.closest?.('a[href="licences.html"]')?.setAttribute("href", address), true);
  }
}

if (typeof DecompressionStream === "function") {
  window.workerCode.fetch = async (name) => unpack(name, name.endsWith(".wasm") ? "application/wasm" : "text/javascript");
  await init({ module_or_path: unpack("embedded-wasm", "application/wasm") });
  await redirectLicenceLinks();
} else {
  window.explainFailure("This one-file copy of Tripartite needs DecompressionStream, which this browser lacks. Chrome or Edge 96, Firefox 113, Safari 16.4 and later versions can run it.");
}
