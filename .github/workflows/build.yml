name: build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: "17", cache: maven}
      - uses: actions/setup-node@v4
        with: {node-version: "22"}
      - run: .ci/run
      - uses: actions/upload-artifact@v4
        with: {name: archive, path: archive/target/abone-*.tar.gz, compression-level: 0}
      - if: failure()
        uses: actions/upload-artifact@v4
        with: {name: logs, path: system-tests/target/stacks/*/logs}

  images:
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 150
    strategy:
      fail-fast: false
      matrix:
        kind: [jvm, native]
    env:
      IMAGE_KIND: ${{ matrix.kind }}
    steps:
      - uses: actions/checkout@v4
      - uses: graalvm/setup-graalvm@v1
        with:
          distribution: graalvm-community
          java-version: "25"
          cache: maven
          github-token: ${{ secrets.GITHUB_TOKEN }}
      - uses: actions/setup-node@v4
        with: {node-version: "22"}
      - name: Build the services
        run: ./mvnw -B package -DskipTests -Dlint.skip ${{ matrix.kind == 'native' && '-Dnative' || '' }}
      - name: Build the images and start them
        run: |
          ABONE_SKIP_BUILD=true ./abone secrets > .env
          docker compose up --build --wait
        env:
          ABONE_SANDBOX_ENABLED: "true"
          ABONE_SANDBOX_START_DATE: "2027-01-01"
          ABONE_GATEWAY_ANONYMOUS_REQUESTS_PER_SECOND: "5000"
      - name: Run the system tests against the images
        run: |
          set -a && . ./.env && set +a
          ./abone test -B -pl system-tests -Dlint.skip -Dgateway=http://127.0.0.1:8080
      - if: failure()
        run: docker compose logs --no-color
      - if: always()
        run: docker compose down --volumes
      # Under the launcher the tests also reach the stand-ins for providers and mail, and the databases.
      - name: Run the system tests on the native executables
        if: matrix.kind == 'native'
        run: ./abone test -B -pl system-tests -Dlint.skip -DexcludedGroups=jars
        env:
          ABONE_NATIVE: "true"
