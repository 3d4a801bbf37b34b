// Keeps a complete release for use without a network. scripts/lib/finish-site.js fills in RELEASE and FILES.
//
// Code has content hashes in its names, so whichever page is served asks only for the code of its own release.
// A new service worker does not skip waiting. It takes over, and deletes the older releases, once their tabs have closed.

const RELEASE = "RELEASE-HASH";
const FILES = ["RELEASE-FILES"];

const SCOPE = self.registration.scope;
/** Caches belong to the whole origin, which may hold other copies of the site. An address cannot contain the space. */
const CACHE_PREFIX = `tripartite ${SCOPE} `;
/** A connection slower than this to answer counts as none. */
const NETWORK_LIMIT_MS = 2000;

/** @param {string} name @returns {boolean} whether the file is code, whose name changes with its content */
const isHashed = (name) => /^tripartite-[\w-]+\.(js|wasm)$/.test(name);

/** @returns {Promise<string[]>} the names of this copy's caches, oldest first */
const cacheNames = async () => (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));

/** @param {string} name a file, or "" for the page @returns {Promise<Response | undefined>} its newest stored copy */
async function stored(name) {
  for (const cacheName of (await cacheNames()).reverse()) {
    const response = await caches.match(SCOPE + name, { cacheName, ignoreVary: true });
    if (response) return response;
  }
}

/** @param {string} name @returns {Promise<Response>} a file of this release, without a second download if the browser has it */
async function obtain(name) {
  let response;
  if (isHashed(name)) response = (await stored(name)) ?? (await fetch(SCOPE + name, { cache: "force-cache" }));
  if (!response?.ok) response = await fetch(SCOPE + name, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${name}: HTTP ${response.status}`);
  // Some hosts redirect NAME.html to NAME, and a browser will not navigate to a stored response that was redirected.
  return response.redirected ? new Response(response.body, response) : response;
}

/** Stores this release in a new cache, whole or not at all. */
async function install() {
  const cacheName = `${CACHE_PREFIX}${RELEASE} ${Date.now()}`;
  const cache = await caches.open(cacheName);
  try {
    await Promise.all(FILES.map(async (name) => cache.put(SCOPE + name, await obtain(name))));
    // The page comes last, so a stored page always has its code, and has not been replaced on the host meanwhile.
    const page = await obtain("");
    if (!(await page.clone().text()).includes(RELEASE)) throw new Error("The host now has another release");
    await cache.put(SCOPE, page);
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
}

/** Deletes the caches that are older than this release's, and starts serving the tab of a first visit. */
async function activate() {
  const names = await cacheNames();
  const own = names.map((name) => name.startsWith(CACHE_PREFIX + RELEASE)).lastIndexOf(true);
  await Promise.all(names.filter((_, index) => index < own).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** @param {Request} request @param {string} name @returns {Promise<Response>} */
async function storedFirst(request, name) {
  return (await stored(name).catch(() => undefined)) ?? fetch(request);
}

/** Asks the host first, so that a new release shows on the next visit. @param {Request} request @param {string} name @returns {Promise<Response>} */
async function networkFirst(request, name) {
  const fresh = fetch(request, { cache: "no-cache" });
  const tooSlow = new Promise((resolve) => setTimeout(resolve, NETWORK_LIMIT_MS));
  const response = await Promise.race([fresh, tooSlow]).catch(() => undefined);
  if (response && response.status < 400) return response;
  return (await stored(name).catch(() => undefined)) ?? fresh;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  const name = request.url.slice(SCOPE.length).replace(/[?#].*/, "").replace(/^index\.html$/, "");
  if (isHashed(name)) event.respondWith(storedFirst(request, name));
  else if (name === "" || FILES.includes(name)) event.respondWith(networkFirst(request, name));
});
