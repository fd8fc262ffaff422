name: Release

# An immutable release takes no files once it is published. So a tag starts this workflow, which builds the files,
# attaches them to a draft, and only then publishes it.
on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: cargo xtask build && cp dist/index.html multigrid-lab.html
      - uses: actions/upload-artifact@v7
        with:
          name: page
          path: multigrid-lab.html
          if-no-files-found: error

  binary:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Built on Debian 12, the binary needs only glibc 2.34, whichever Ubuntu the runner has.
          - os: ubuntu-latest
            container: rust:1.95-bookworm
          - os: macos-latest
          - os: windows-latest
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: |
          cargo install --locked --path crates/cli --root package
          cp LICENSE-* package/bin
          tar czf "multigrid-lab-$(rustc --print host-tuple).tar.gz" -C package/bin .
      - uses: actions/upload-artifact@v7
        with:
          name: binary-${{ matrix.os }}
          path: multigrid-lab-*.tar.gz
          if-no-files-found: error

  publish:
    needs: [page, binary]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
      TAG: ${{ github.ref_name }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          path: files
          merge-multiple: true
      - name: Make a draft, unless the tag has one
        run: gh release view "$TAG" || gh release create "$TAG" --draft --verify-tag --generate-notes
      - name: Attach the files
        run: gh release upload --clobber "$TAG" files/*
      - name: Publish
        run: gh release edit "$TAG" --draft=false
