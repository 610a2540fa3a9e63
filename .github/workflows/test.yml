name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: [20, 22, 24]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      TURBO_TELEMETRY_DISABLED: 1
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - name: Install nginx for the tests of the shared cache
        if: runner.os == 'Linux'
        run: command -v nginx || (sudo apt-get update && sudo apt-get install -y nginx-light)
      - name: Find Chrome, which is not on the path
        if: runner.os == 'Windows'
        shell: bash
        run: echo 'CHROMIUM=C:\Program Files\Google\Chrome\Application\chrome.exe' >> "$GITHUB_ENV"
      - run: npm test
