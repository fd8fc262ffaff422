name: Release

on:
  release:
    types: [published]

permissions:
  contents: write

defaults:
  run:
    shell: bash

env:
  TAG: ${{ github.event.release.tag_name }}

jobs:
  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - run: cargo xtask build && cp dist/index.html multigrid-lab.html
      - run: gh release upload --clobber "$TAG" multigrid-lab.html
        env:
          GH_TOKEN: ${{ github.token }}

  binary:
    strategy:
      fail-fast: false
      matrix:
        # An older Linux links an older C library, so its binary runs on more systems.
        os: [ubuntu-22.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: |
          cargo install --locked --path crates/cli --root package
          cp LICENSE-* package/bin
          tar czf "multigrid-lab-$(rustc --print host-tuple).tar.gz" -C package/bin .
      - run: gh release upload --clobber "$TAG" multigrid-lab-*.tar.gz
        env:
          GH_TOKEN: ${{ github.token }}
