# Shared by the scripts in this folder. It moves to the root of the checkout.
# shellcheck shell=bash

set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
declare build="${HASSE_BUILD_DIR:-build}"

# Arb is part of FLINT 3, as in Debian 13 and Ubuntu 24.04, and has a package of its own only beside FLINT 2.
flint_has_arb() {
  local version
  version=$(apt-cache show --no-all-versions libflint-dev 2>/dev/null | sed -n 's/^Version: //p')
  [[ -n $version ]] && dpkg --compare-versions "$version" ge 3
}

# missing_packages LIST...
missing_packages() {
  local list package
  for list in "$@"; do
    while read -r package; do
      if [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) != installed ]] &&
        ! { [[ $package == libflint-arb-dev ]] && flint_has_arb; }; then
        echo "$package"
      fi
    done <"scripts/packages/$list"
  done
}

# install_packages LIST...: installs the Debian packages of scripts/packages/LIST that are missing.
install_packages() {
  local -a missing root=()
  mapfile -t missing < <(missing_packages "$@")
  ((${#missing[@]} > 0)) || return 0
  if ! command -v apt-get >/dev/null; then
    echo "This is not a Debian system, so these are taken to be installed: ${missing[*]}" >&2
    return 0
  fi
  ((EUID == 0)) || root=(sudo)
  "${root[@]}" apt-get update -qq
  mapfile -t missing < <(missing_packages "$@") # Only now need apt know its FLINT.
  echo "Installing ${missing[*]}" >&2
  "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# Debian's packages are for its own Python, which need not be the first on the PATH.
declare -a with_python=(-DHASSE_PYTHON=ON)
[[ ! -e /etc/debian_version ]] || with_python+=(-DPython_EXECUTABLE=/usr/bin/python3)

# configure OPTION...: sets up the build folder.
configure() {
  cmake -S . -B "$build" -G Ninja --log-level=WARNING "$@"
}

# compile TARGET...
compile() {
  cmake --build "$build" --parallel "$(nproc)" --target "$@"
}
