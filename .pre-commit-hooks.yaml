# The whole folder is checked, because a file that others include cannot be judged alone.
- id: florist
  name: Check rule files with Florist
  description: Builds Florist with cargo the first time, then runs `lsp --check`.
  entry: scripts/check
  language: script
  files: '(?i)(\.(flr|flh|ergo|rub|jrub)|florist\.toml)$'
  pass_filenames: false
- id: florist-installed
  name: Check rule files with Florist
  description: Runs the `florist` that is on PATH.
  entry: florist --check
  language: system
  files: '(?i)(\.(flr|flh|ergo|rub|jrub)|florist\.toml)$'
  pass_filenames: false
