# shellcheck shell=bash
# Installs what the scripts need, and builds the site. Sourced, never run.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
CACHE=${XDG_CACHE_HOME:-$HOME/.cache}/tripartite
WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
CARGO_ABOUT_VERSION=0.9.3
PATH=$CACHE/bin:$ROOT/node_modules/.bin:$PATH:$HOME/.cargo/bin
cd "$ROOT" || exit

say() { printf '==> %s\n' "$*" >&2; }
has() { command -v "$1" >/dev/null; }

apt_install() {
  if ! has apt-get; then
    say "Please install the equivalent of these Debian packages, then run this again: $*"
    exit 1
  fi
  say "Installing with apt: $*"
  local as_root=(env DEBIAN_FRONTEND=noninteractive)
  [[ $EUID == 0 ]] || as_root=(sudo "${as_root[@]}")
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" apt-get install -y -qq --no-install-recommends "$@" >&2
}

need_wasm_target() {
  has cc || apt_install build-essential
  if has rustc && [[ -d $(rustc --print sysroot)/lib/rustlib/$WASM ]]; then return; fi
  # A finished Debian sysroot means that rustup has failed here before.
  if ! compgen -G "$CACHE/sysroot-*/ready" >/dev/null && has rustup; then
    say "Adding the $WASM target with rustup"
    rustup target add "$WASM" && return
    say "rustup cannot fetch it; using Debian's compiler instead"
  fi
  local sysroot
  sysroot=$(scripts/lib/debian-wasm-std)
  PATH=$sysroot/bin:$PATH
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=--sysroot=$sysroot
}

need_server() {
  has npm || apt_install nodejs npm
  cmp -s package-lock.json node_modules/.installed-lock && return
  cmp -s package-lock.json node_modules/.server-lock && return
  say "Installing a web server with npm"
  npm ci --omit=dev --no-audit --no-fund >&2
  cp package-lock.json node_modules/.server-lock
}

need_node_packages() {
  has npm || apt_install nodejs npm
  cmp -s package-lock.json node_modules/.installed-lock && return
  say "Installing wasm-opt, a web server and the test tools with npm"
  npm ci --include=dev --no-audit --no-fund >&2
  cp package-lock.json node_modules/.installed-lock
}

need_clippy_and_rustfmt() {
  has cc || apt_install build-essential
  # Debian's compiler, which this falls back on, comes with both.
  has cargo || need_wasm_target
  { cargo clippy --version && cargo fmt --version; } &>/dev/null && return
  say "Adding clippy and rustfmt with rustup"
  rustup component add clippy rustfmt
}

# need_crate COMMAND VERSION CARGO-INSTALL-ARGUMENTS...
need_crate() {
  [[ $("$1" --version 2>/dev/null) == "$1 $2" ]] && return
  say "Installing $1 $2 into $CACHE (a few minutes, once)"
  cargo install --quiet --debug --config profile.dev.debug=false --force --root "$CACHE" "${@:3}" >&2
  hash -r
}

need_build_tools() {
  need_wasm_target
  need_crate trunk "$TRUNK_VERSION" --locked --no-default-features "trunk@$TRUNK_VERSION"
  # The command has to match the library exactly. Its own lock file does not always resolve.
  local bindgen
  bindgen=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  need_crate wasm-bindgen "$bindgen" --bin wasm-bindgen "wasm-bindgen-cli@$bindgen"
}

need_release_tools() {
  need_build_tools
  need_node_packages
  # Only its matching of licence texts needs to be fast.
  need_crate cargo-about "$CARGO_ABOUT_VERSION" --locked --features cli "cargo-about@$CARGO_ABOUT_VERSION" \
    --config profile.dev.package.spdx.opt-level=2 --config profile.dev.package.regex-automata.opt-level=2
}

# need_browser VARIABLE DEBIAN-PACKAGE COMMAND...: exports the first browser found, unless already set.
need_browser() {
  [[ -n ${!1:-} ]] && return
  local candidate
  for candidate in "${@:3}"; do
    if has "$candidate"; then
      export "$1=$(command -v "$candidate")"
      return
    fi
  done
  apt_install "$2" fonts-liberation
  export "$1=$(command -v "$2")"
}

need_chromium() {
  need_browser CHROMIUM chromium chromium chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
}

need_firefox() {
  need_browser FIREFOX firefox-esr firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox
}

# Exports WEBKIT_DRIVER, unless the driver is missing and apt cannot install it. The WebKit tour is skipped without it.
need_webkit() {
  [[ -n ${WEBKIT_DRIVER:-} ]] && return
  if ! has WebKitWebDriver || ! has xvfb-run; then
    if ! has apt-get; then
      say "No WebKitWebDriver or no xvfb-run: the WebKit tour will be reported as skipped"
      return
    fi
    apt_install webkit2gtk-driver xvfb xauth fonts-liberation
  fi
  WEBKIT_DRIVER=$(command -v WebKitWebDriver)
  export WEBKIT_DRIVER
}

# Prints a checksum of everything that the site is built from.
site_sources() {
  find src style web .cargo scripts/lib scripts/licences Cargo.* build.rs LICENSE-* Trunk.toml index.html package-lock.json \
    -type f -exec cksum {} + | sort | cksum
}

release_is_current() {
  [[ -f dist/tripartite.html && $(cat target/dist.sources 2>/dev/null) == "$(site_sources)" ]]
}

# Writes a local build to target/site/, unless its sources are unchanged.
# Cargo optimises it, but it has no wasm-opt pass, third-party licence notices or single file.
build_local_site() {
  local sources stamp=target/site.sources
  sources=$(site_sources)
  [[ -f target/site/index.html && $(cat "$stamp" 2>/dev/null) == "$sources" ]] && return

  need_build_tools
  say "Building the site"
  cargo fetch --locked --quiet
  mkdir -p target
  TRUNK_BUILD_CARGO_PROFILE=release trunk build --log error --dist target/site --offline --locked >&2
  echo "$sources" >"$stamp"
}

# Writes the release build to dist/, unless its sources are unchanged.
build_site() {
  need_release_tools
  release_is_current && return
  local sources
  sources=$(site_sources)

  say "Building the release"
  # trunk must not download helpers of its own, but its --offline binds cargo too.
  cargo fetch --locked --quiet
  # Panic messages hold source paths, which should not name the builder's folders. Flags cannot hold spaces.
  local flags=${CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS:-} folder
  for folder in "${CARGO_HOME:-$HOME/.cargo}"/registry/src/* "$(rustc --print sysroot)/lib/rustlib/src"; do
    [[ $folder == *" "* ]] || flags+=" --remap-path-prefix=$folder=crates"
  done
  CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=$flags trunk build --log error --release --offline --locked >&2
  node scripts/lib/single-file.js dist
  echo "$sources" >target/dist.sources
}
