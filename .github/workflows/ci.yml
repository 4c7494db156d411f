name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    container:
      image: debian:12
      # The Slurm test runs in a network namespace of its own, and the runner's tests need orphans to be reaped.
      options: --init --cap-add SYS_ADMIN --cap-add NET_ADMIN --shm-size 1g
    steps:
      - run: apt-get update -qq && apt-get install -y -qq ca-certificates curl git libicu72 procps
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: bash .ci/run
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: run
          path: artifacts/run

  # The README's two commands, as a user gives them. These jobs have not been run yet.
  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet run --project environment/Burstbook
      - run: dotnet test Notebooks.sln
        if: ${{ !cancelled() }}
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: run-${{ matrix.os }}
          path: artifacts/run
