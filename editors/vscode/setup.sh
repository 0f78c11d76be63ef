# Shared by lint, test and package. Source it; it installs the npm packages and puts their programs on PATH.

source "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib.sh"

if ! node -e 'const [major, minor] = process.versions.node.split("."); process.exit(major * 1000 + +minor < 20019 ? 1 : 0)' 2> /dev/null; then
  echo "The VS Code extension needs Node.js 20.19 or later, with npm, on PATH." >&2
  exit 2
fi

if ! cmp -s "$root/package-lock.json" "$root/node_modules/.installed-lock"; then
  (cd "$root" && npm ci --loglevel=error >&2)
  cp "$root/package-lock.json" "$root/node_modules/.installed-lock"
fi
PATH=$root/node_modules/.bin:$PATH
