# Shared by the scripts that lint and test. Source it; it sets $root, $tools and $FLORIST.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# What the scripts download is kept here between runs.
tools=${FLORIST_TOOLS:-$root/target/tools}
mkdir -p "$tools"
export FLORIST=${FLORIST:-$root/target/debug/florist}

florist_version() {
  sed -n 's/^version = "\(.*\)"$/\1/p' "$root/Cargo.toml" | head -n 1
}

# Builds $FLORIST, unless the caller has named a program of their own.
build_default_florist() {
  if [ "$FLORIST" = "$root/target/debug/florist" ]; then
    cargo build --locked --manifest-path "$root/Cargo.toml" --bin florist
  elif [ ! -x "$FLORIST" ]; then
    echo "There is no program at $FLORIST. Set FLORIST to its absolute path, or unset it to have one built." >&2
    exit 2
  fi
}

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing.
need_packages() {
  local package missing=()
  for package in "$@"; do
    dpkg-query -W -f '${Status}' "$package" 2> /dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} = 0 ] && return
  as_root apt-get -qq update
  as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq -o DPkg::Lock::Timeout=600 install -y --no-install-recommends "${missing[@]}" > /dev/null
}

# unpack_packages SUITE FOLDER PACKAGE...: unpacks packages of another Debian suite, and installs nothing.
unpack_packages() {
  local suite=$1 folder=$2 package
  shift 2
  local state=$folder/apt-$suite
  mkdir -p "$state/lists/partial"
  mirror() { apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1; }
  [ -n "$(mirror)" ] || as_root apt-get -qq update
  echo "deb $(mirror) $suite main" > "$state/sources.list"
  local apt=(apt-get -qq -o "Dir::Etc::sourcelist=$state/sources.list" -o Dir::Etc::sourceparts=-
    -o "Dir::State::lists=$state/lists" -o "Dir::Cache=$state" -o APT::Sandbox::User=root)
  "${apt[@]}" update
  (cd "$state" && "${apt[@]}" -t "$suite" download "$@")
  for package in "$state"/*.deb; do dpkg -x "$package" "$folder"; done
  rm -r "$state"
}
