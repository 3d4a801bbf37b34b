// Writes licences.html, the notices of everything in the WebAssembly. Trunk runs this before each build.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const SETTINGS = "scripts/licences/about.toml";

/** @typedef {{ name: string, version: string, authors: string[], repository: ?string, source: ?string }} Crate */
/** @typedef {{ name: string, text: string, used_by: { crate: Crate }[] }} Licence one text, and the crates that use it */

/** @param {string} command @param {string[]} args @returns {string} what it prints */
const run = (command, ...args) => execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

/** @param {string} path @returns {string} */
const read = (path) => readFileSync(path, "utf8");

/** @param {string} text @returns {string} HTML */
const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** @param {string} text @returns {string} HTML */
const verbatim = (text) => `<pre>${escaped(text)}</pre>`;

/** @returns {Licence[]} cargo-about's findings for every target, which are kept until the dependencies or its settings change */
function allLicences() {
  const inputs = [run("cargo-about", "--version"), ...["Cargo.lock", "Cargo.toml", SETTINGS].map(read)];
  const findings = `target/licences/${createHash("sha256").update(inputs.join()).digest("hex")}.json`;
  if (!existsSync(findings)) {
    mkdirSync("target/licences", { recursive: true });
    run("cargo", "fetch", "--locked", "--quiet");
    run("cargo-about", "generate", "--frozen", "--fail", "--all-features", "--config", SETTINGS, "--format", "json", "--output-file", findings);
  }
  return JSON.parse(read(findings)).licenses;
}

/** @returns {Set<string>} "NAME vVERSION" for each crate of the page or the worker, under the flags in .cargo/config.toml */
function builtCrates() {
  const tree = run("cargo", "tree", "--frozen", "--all-features", "--target=wasm32-unknown-unknown", "--edges=normal", "--prefix=none", "--color=never");
  return new Set(tree.match(/^\S+ v\S+/gm));
}

/** @returns {Licence[]} the licences of the crates that the two modules hold */
function crateLicences() {
  const findings = allLicences();
  const built = builtCrates();
  /** @param {{ crate: Crate }} use @returns {string} */
  const label = ({ crate }) => `${crate.name} v${crate.version}`;
  const found = new Set(findings.flatMap((licence) => licence.used_by.map(label)));
  const missing = [...built].filter((crate) => !found.has(crate));
  if (missing.length) throw new Error(`cargo-about gave no licence for ${missing.join(", ")}`);
  return findings.map((licence) => ({ ...licence, used_by: licence.used_by.filter((use) => built.has(label(use))) }));
}

/** @param {Crate} crate @returns {string} HTML */
function credit({ name, version, authors, repository }) {
  const names = authors.map((author) => author.replace(/\s*<.*>/, "")).join(", ");
  return `<li>${escaped([`${name} ${version}`, names, repository].filter(Boolean).join(" · "))}</li>`;
}

/** @param {Licence} licence @returns {string} HTML */
function crateNotice({ name, text, used_by }) {
  // Only Tripartite itself has no source.
  const crates = used_by.map((use) => use.crate).filter((crate) => crate.source);
  return crates.length ? `<h3>${escaped(name)}</h3><ul>${crates.map(credit).join("")}</ul>${verbatim(text)}` : "";
}

/** @returns {string} the notices that come with the compiler, as HTML */
function standardLibraryNotices() {
  const docs = join(run("rustc", "--print", "sysroot").trim(), "share/doc");
  const upstream = join(docs, "rust/COPYRIGHT-library.html");
  const debian = join(docs, "rustc-web/copyright");
  if (existsSync(upstream)) {
    // That page only names the licence of the Unicode tables.
    return read(upstream).match(/<body>([^]*)<\/body>/)[1] + verbatim(read(join(docs, "rust/licenses/Unicode-3.0.txt")));
  }
  if (existsSync(debian)) return verbatim(read(debian));
  throw new Error(`The standard library's notices are in neither ${upstream} nor ${debian}`);
}

/** @returns {string} HTML */
function ownNotice() {
  return `<h2>Tripartite</h2>
<p>Licensed under either of these, at your option.</p>
${verbatim(read("LICENSE-MIT"))}
${verbatim(read("LICENSE-APACHE"))}`;
}

/** @returns {string} HTML */
function localNotices() {
  return `<h1>Licences</h1>
<p>This is a local build, which is not meant for distribution. It lacks the notices of the Rust crates and the Rust standard
  library that it contains. <code>scripts/package</code> writes a release with all of them.</p>
${ownNotice()}`;
}

/** @returns {string} HTML */
function notices() {
  return `<h1>Licences</h1>
<p>Tripartite is built from its own code, from <a href="#crates">Rust crates</a> and from the
  <a href="#standard-library">Rust standard library</a>.</p>
${ownNotice()}
<h2 id="crates">Rust crates</h2>
${crateLicences().map(crateNotice).join("\n")}
<h2 id="standard-library">The Rust standard library</h2>
${standardLibraryNotices()}`;
}

// A local build is not distributed, so it need not wait for cargo-about.
const body = process.env.TRUNK_PROFILE === "debug" ? localNotices() : notices();

writeFileSync(join(process.env.TRUNK_STAGING_DIR, "licences.html"), `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>Tripartite: licences</title>
<style>
  body { max-width: 50em; margin: auto; padding: 1em; font-family: system-ui, sans-serif; overflow-wrap: anywhere; }
  pre { padding: 1em; white-space: pre-wrap; background: #8882; }
</style>
</head>
<body>
${body}
</body>
</html>
`);
