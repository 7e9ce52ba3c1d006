# This workflow has not been run: the project has not yet been built on GitHub's machines.
name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages, and Ubuntu's Chromium is no ordinary one.
    container:
      image: debian:bookworm
      options: --init --shm-size=1g
    timeout-minutes: 45
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates openjdk-17-jdk maven
      - uses: actions/checkout@v4
      - run: CI_NO_TIME_LIMIT=1 bash .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: zips
          path: target/texelarium-*.zip

  macos:
    runs-on: macos-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - run: ./texelarium doctor
      - run: mvn -B --no-transfer-progress verify

  windows:
    runs-on: windows-latest
    timeout-minutes: 45
    env:
      GALLIUM_DRIVER: llvmpipe
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      # The machine has no GPU. Windows looks for OpenGL beside java.exe before it takes its own.
      - name: Install Mesa
        run: |
          C:\msys64\usr\bin\pacman -Sy --noconfirm mingw-w64-ucrt-x86_64-mesa
          Copy-Item C:\msys64\ucrt64\bin\opengl32.dll "$env:JAVA_HOME\bin"
          Add-Content $env:GITHUB_PATH C:\msys64\ucrt64\bin
      - run: .\texelarium.cmd doctor
      - run: mvn -B --no-transfer-progress verify
