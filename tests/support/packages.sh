# shellcheck shell=bash
# Sourced by the scripts that need more than a compiler.

# Installs whichever of the given Debian packages are missing, and says so first. Elsewhere it can
# only name them.
need_packages() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu. If the build fails, install your system's: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing with apt-get: ${missing[*]}" >&2
  if ((EUID != 0)); then
    command -v sudo >/dev/null || {
      echo "That takes root, and there is no sudo. Install them and run this again." >&2
      return 1
    }
    as_root=(sudo)
  fi
  # One source that is down or out of date need not matter, and the install fails if it does.
  "${as_root[@]}" apt-get update -qq >&2 || echo "Going on with the package lists as they are" >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Whether a command can be run. It may have arguments, as in `g++ -m32`.
has_command() { command -v "$1" >/dev/null || command -v "${1%% *}" >/dev/null; }

# A compiler, CMake and a tool for CMake to drive, unless they are on the path.
need_build_tools() {
  local missing=()
  has_command "${CXX:-c++}" || missing+=(g++)
  command -v cmake >/dev/null || missing+=(cmake)
  [[ -n ${CMAKE_GENERATOR:-} ]] || command -v make >/dev/null || missing+=(make)
  ((${#missing[@]} == 0)) || need_packages "${missing[@]}"
}

cores() { getconf _NPROCESSORS_ONLN; }

# The libraries that only some tests need. tests/run installs them only when it is asked to.
# shellcheck disable=SC2034
optional_packages=(libcli11-dev libicu-dev nlohmann-json3-dev libfmt-dev libeigen3-dev libglm-dev
  librange-v3-dev libarmadillo-dev libopencv-core-dev libxtensor-dev)

# shellcheck disable=SC2034
arm_packages=(gcc-arm-none-eabi libstdc++-arm-none-eabi-newlib libnewlib-arm-none-eabi qemu-system-arm)
