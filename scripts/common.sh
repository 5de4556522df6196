# Shared by the scripts in this folder. It moves to the root of the checkout.
# shellcheck shell=bash

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
declare build="${HASSE_BUILD_DIR:-build}"

# install_packages LIST...: installs the Debian packages of scripts/packages/LIST that are missing.
install_packages() {
  local -a missing=() root=()
  local list package
  for list in "$@"; do
    while read -r package; do
      if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
        missing+=("$package")
      fi
    done <"scripts/packages/$list"
  done
  ((${#missing[@]} > 0)) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "This is not a Debian system, so these are taken to be installed: ${missing[*]}" >&2
    return 0
  fi
  ((EUID == 0)) || root=(sudo)
  echo "Installing ${missing[*]}" >&2
  "${root[@]}" apt-get update -qq
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# configure OPTION...: sets up the build folder.
configure() {
  cmake -S . -B "$build" -G Ninja --log-level=WARNING "$@"
}

# compile TARGET...
compile() {
  cmake --build "$build" --parallel "$(nproc)" --target "$@"
}
