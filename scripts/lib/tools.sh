# shellcheck shell=bash
# Finds or installs the tools that the other scripts need. Source it; it moves to the project's root.
# What is on PATH is used, if it is new enough. What is installed here goes to a cache outside the checkout.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
cache=${XDG_CACHE_HOME:-$HOME/.cache}/coordgame
export PATH="$PWD/node_modules/.bin:$cache/tools/bin:$PATH"
wasm=wasm32-unknown-unknown

say() { printf '\n==> %s\n' "$*" >&2; }
fail() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null; }

as_root() {
  if [[ $(id -u) == 0 ]]; then
    "$@"
  elif ! { have sudo && sudo "$@"; }; then
    fail "this needs root, so have it run first: $*"
  fi
}

# at_least VERSION LEAST: compares their first two numbers.
at_least() {
  local major minor least_major least_minor
  IFS=. read -r major minor _ <<<"${1#v}"
  IFS=. read -r least_major least_minor _ <<<"$2"
  [[ $major =~ ^[0-9]+$ && $minor =~ ^[0-9]+$ ]] && ((major > least_major || (major == least_major && minor >= least_minor)))
}

apt_install() {
  as_root sh -c "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $1" >/dev/null
}

# need_package COMMAND DEBIAN_PACKAGES HOMEBREW_FORMULA
need_package() {
  have "$1" && return
  if have apt-get; then
    say "Installing $2 with apt"
    apt_install "$2"
  elif have brew && [[ -n ${3:-} ]]; then
    say "Installing $3 with Homebrew"
    brew install "$3" >&2
  else
    fail "$1 is needed: install it and run this again"
  fi
}

has_wasm_target() { [[ -d $(rustc --print target-libdir --target $wasm 2>/dev/null) ]]; }

need_rust() {
  local least version
  least=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
  version=$(rustc --version 2>/dev/null | cut -d' ' -f2 || true)
  at_least "$version" "$least" || fail "Rust $least or later is needed, and there is ${version:-none}: see https://rustup.rs, or run rustup update"
}

need_wasm_target() {
  need_rust
  has_wasm_target && return
  if [[ ! -e $cache/debian-toolchain ]] && have rustup; then
    say "Adding the $wasm target with rustup"
    RUSTUP_MAX_RETRIES=0 rustup target add $wasm >&2 && return
  fi
  have apt-get || fail "Rust with the $wasm target is needed: install it with rustup"
  [[ -e $cache/debian-toolchain ]] || say "rustup cannot add it here: building it from Debian's packages (about 2 minutes)"
  local settings
  settings=$(scripts/lib/debian-wasm-toolchain)
  eval "$settings"
  mkdir -p "$cache" && touch "$cache/debian-toolchain"
}

need_trunk() {
  have trunk && return
  say "Installing Trunk (up to 8 minutes)"
  cargo install --quiet --root "$cache/tools" --locked --debug trunk --version 0.21.14 --no-default-features
}

# The tool must have the very version of the library.
need_wasm_bindgen() {
  local version
  version=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  [[ $(wasm-bindgen --version 2>/dev/null) == "wasm-bindgen $version"* ]] && return
  say "Installing wasm-bindgen $version (about 3 minutes)"
  cargo install --quiet --root "$cache/tools" --force --debug wasm-bindgen-cli --bin wasm-bindgen --version "$version"
}

# Debian 12 has Node 18, and Ubuntu 22.04 Node 12. Their npm can still fetch a newer one, as a package.
need_node() {
  local least=20.0 home=$cache/node
  need_package npm "nodejs npm" node
  at_least "$(node --version)" $least && return
  if [[ ! -x $home/node_modules/.bin/node ]]; then
    say "Node is $(node --version), so installing Node 22 for this project alone"
    mkdir -p "$home"
    npm install --prefix "$home" --no-audit --no-fund --loglevel=error node@22 >&2 || true
  fi
  export PATH="$home/node_modules/.bin:$PATH"
  at_least "$(node --version)" $least || fail "Node $least or later is needed, and this is $(node --version): see https://nodejs.org"
}

need_node_modules() {
  need_node
  [[ node_modules/.package-lock.json -nt package-lock.json ]] && return
  say "Installing wasm-opt, esbuild and the test tools with npm"
  npm ci --no-audit --no-fund --loglevel=error >&2
}

need_rust_page_tools() {
  need_wasm_target
  need_trunk
  need_wasm_bindgen
  cargo fetch --locked --quiet
}

need_page_tools() {
  need_node_modules
  need_rust_page_tools
}

# Sets CHROMIUM, unless it is set already.
need_chromium() {
  local name
  for name in "${CHROMIUM:-chromium}" chromium-browser google-chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
    if have "$name"; then
      CHROMIUM=$(command -v "$name")
      export CHROMIUM
      return
    fi
  done
  need_package chromium "chromium fonts-dejavu-core"
  CHROMIUM=$(command -v chromium)
  export CHROMIUM
}

# Prints the name of a Python that is new enough. That of macOS is 3.9.
fit_python() {
  local least=3.10 name
  have python3 || need_package python3 python3 python@3.13
  for name in python3 python3.14 python3.13 python3.12 python3.11 python3.10; do
    if at_least "$("$name" --version 2>/dev/null | cut -d' ' -f2)" $least; then
      echo "$name"
      return
    fi
  done
  have brew || fail "Python $least or later is needed, and this is $(python3 --version): see https://www.python.org"
  need_package python3.13 python3.13 python@3.13
  echo python3.13
}

# need_python NAME PACKAGE...: puts a virtual environment with these packages first on PATH.
need_python() {
  local home=$cache/python-$1
  shift
  if [[ $(cat "$home/packages" 2>/dev/null) != "$*" ]]; then
    say "Installing $* with pip"
    local python
    python=$(fit_python)
    "$python" -c 'import ensurepip' 2>/dev/null || need_package ensurepip "$python-venv"
    "$python" -m venv --clear "$home"
    "$home/bin/pip" install --quiet --disable-pip-version-check "$@" >&2
    echo "$*" >"$home/packages"
  fi
  export PATH="$home/bin:$PATH"
}

# The tools that read our exports and that the benchmarks run beside. pygambit compiles for about ten minutes.
need_peers() { need_python peers networkx igraph lxml pandas scipy ortools jsonschema pygambit; }

# serve_dist PORT: serves dist/ until the script ends.
serve_dist() {
  node scripts/lib/static-server.js "$1" >/dev/null &
  # shellcheck disable=SC2064 # the process id is known now
  trap "kill $!" EXIT
  sleep 1
}
