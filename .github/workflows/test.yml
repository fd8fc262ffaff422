name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The checks install their browsers from Debian's packages.
    container:
      image: rust:1.95-bookworm
      options: --shm-size 2g
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: rustup component add clippy rustfmt
      - run: .ci/run
