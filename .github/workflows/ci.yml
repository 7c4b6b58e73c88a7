name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: bash .ci/run

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run: { shell: bash }
    env:
      # The installers are not signed.
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      SPLITLOAD_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - run: npx --no install-electron
      - run: npm run package
      - name: Give Linux a display, and let Chromium's sandbox start
        if: runner.os == 'Linux'
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          Xvfb :99 -screen 0 1600x1000x24 > /dev/null 2>&1 &
          echo DISPLAY=:99 >> "$GITHUB_ENV"
      - name: Smoke test in real Electron, from the source and from the package
        run: npm test -- test/main/smoke.test.ts
        env: { SPLITLOAD_SMOKE: required }
      - uses: actions/upload-artifact@v4
        with:
          name: Splitload-${{ runner.os }}
          path: dist/Splitload-*
          if-no-files-found: error
