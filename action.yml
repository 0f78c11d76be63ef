name: Florist check
description: Checks rule files with `lsp --check`, and shows the findings as annotations.

inputs:
  paths:
    description: Files and folders to check, one on each line.
    default: .
  deny-warnings:
    description: Whether a warning fails the check.
    default: "false"

runs:
  using: composite
  steps:
    - name: Identify the source
      id: source
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        hash=$(find Cargo.* engine lsp tree-sitter-grammar -type f | sort | git hash-object --stdin-paths | git hash-object --stdin)
        echo "hash=$hash" >> "$GITHUB_OUTPUT"

    - name: Restore the program
      id: cache
      uses: actions/cache@v4
      with:
        path: ${{ runner.temp }}/florist
        key: florist-${{ runner.os }}-${{ runner.arch }}-${{ steps.source.outputs.hash }}

    - name: Build the program
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        cargo install --locked --path lsp --bin lsp --root "$RUNNER_TEMP/florist"

    - name: Check
      shell: bash
      env:
        PATHS: ${{ inputs.paths }}
        DENY_WARNINGS: ${{ inputs.deny-warnings }}
      run: |
        arguments=(--check --format github)
        if [ "$DENY_WARNINGS" = true ]; then arguments+=(--deny-warnings); fi
        arguments+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then arguments+=("$path"); fi
        done <<< "$PATHS"
        "$RUNNER_TEMP/florist/bin/lsp" "${arguments[@]}"
