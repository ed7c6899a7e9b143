name: Packages

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      # The packages are unsigned.
      CSC_IDENTITY_AUTO_DISCOVERY: "false"
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Test, and start the packaged app
        if: runner.os != 'Linux'
        run: npm test
      - name: Package
        if: runner.os != 'Linux'
        run: npm run dist
      # Root gets the system packages installed.
      - name: Test, start the packaged app, and package
        if: runner.os == 'Linux'
        run: |
          sudo env "PATH=$PATH" npm test
          sudo env "PATH=$PATH" npm run dist
          # A deb or an AppImage that fails does not fail the script.
          ls release/*.deb release/*.AppImage
      - uses: actions/upload-artifact@v4
        with:
          name: nifty-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.tar.gz
            release/*.deb
            release/*.AppImage
            release/*.dmg
            release/*.exe
