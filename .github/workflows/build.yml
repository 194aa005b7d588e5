name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    runs-on: ubuntu-24.04
    container: node:24-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - run: .ci/run

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - name: Download Electron
        run: npx install-electron

      - name: Give Electron a display, and the namespaces that its sandbox needs
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes xvfb libgtk-3-0t64 libnss3 libgbm1 libasound2t64
          sudo sysctl --write kernel.apparmor_restrict_unprivileged_userns=0

      # One window at a time, as the scenarios need the keyboard's focus.
      - name: Run the end-to-end scenarios under Electron
        run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum ' || '' }}npx vitest run test/e2e --maxWorkers=1
        env:
          HURST_E2E_HOST: electron
      - name: Keep the screenshots of failures
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: failures-${{ runner.os }}
          path: test-results/
          if-no-files-found: ignore

      - name: Build the packages
        if: ${{ !cancelled() }}
        run: npx electron-builder --publish never
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - name: Keep the packages
        if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: hurst-studio-${{ runner.os }}
          path: |
            release/*.exe
            release/*.zip
            release/*.dmg
            release/*.AppImage
            release/*.tar.gz
          if-no-files-found: error
