# Shared by the scripts of this folder. Source it; it gives `tree_sitter`, and lists the grammars' folders in $grammars.

source "$(dirname "${BASH_SOURCE[0]}")/../scripts/lib.sh"

grammars=()
for definition in "$root"/tree-sitter-grammar/*/grammar.js; do grammars+=("$(dirname "$definition")"); done

# The generated parser depends on the generator's version. Debian 13 has 0.22.6, which runs here on its own libc.
cli=$tools/tree-sitter
[ -x "$cli/usr/bin/tree-sitter" ] || unpack_packages trixie "$cli" tree-sitter-cli libc6
command -v node > /dev/null || need_packages nodejs
command -v cc > /dev/null || need_packages gcc libc6-dev

# It would otherwise read the user's settings, and keep compiled parsers, by name alone, in the user's cache.
export TREE_SITTER_DIR=$root/target/tree-sitter TREE_SITTER_LIBDIR=$root/target/tree-sitter
mkdir -p "$TREE_SITTER_DIR"
echo '{"parser-directories": [".."]}' > "$TREE_SITTER_DIR/config.json"

tree_sitter() {
  local libraries=("$cli/usr/lib/$(uname -m)"-linux-gnu)
  "${libraries[0]}"/ld-linux-*.so.? --library-path "${libraries[0]}" "$cli/usr/bin/tree-sitter" "$@"
}

# Emacs 30 takes no later ABI.
generate_in() {
  (cd "$1" && tree_sitter generate --abi 14 --no-bindings)
}
