# Installs Emacs 28, with eglot and lsp-mode, and Emacs 30. Source it; it defines `emacs28` and `emacs30`.

. "$(dirname "${BASH_SOURCE[0]}")/../../scripts/lib.sh"

command -v emacs > /dev/null || need_packages emacs-nox
need_packages elpa-eglot elpa-lsp-mode gcc libc6-dev

# Installing Emacs 30 would remove Emacs 28, so it is unpacked beside it.
if [ ! -e "$tools/emacs-30/ready" ]; then
  unpack_packages bookworm "$tools/emacs-30" libtree-sitter0
  unpack_packages bookworm-backports "$tools/emacs-30" emacs-nox emacs-common emacs-bin-common
  touch "$tools/emacs-30/ready"
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/home"

emacs28() {
  HOME=$scratch/home LC_ALL=C.UTF-8 emacs -Q --batch \
    --eval '(setq package-directory-list (list "/usr/share/emacs/site-lisp/elpa"))' -f package-initialize "$@"
}

emacs30() {
  local usr=$tools/emacs-30/usr
  local share=("$usr"/share/emacs/30.*)
  HOME=$scratch/home LC_ALL=C.UTF-8 LD_LIBRARY_PATH=$(echo "$usr"/lib/*-linux-gnu) \
    EMACSLOADPATH=${share[0]}/lisp EMACSDATA=${share[0]}/etc EMACSDOC=${share[0]}/etc \
    EMACSPATH=$(echo "$usr"/libexec/emacs/30.*/*) \
    "$usr/bin/emacs-nox" --dump-file "$usr"/libexec/emacs/30.*/*/*.pdmp -Q --batch \
    --eval '(setq native-comp-jit-compilation nil native-comp-enable-subr-trampolines nil)' "$@"
}
