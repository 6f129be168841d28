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
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      # Without the official schemas the build would go on, and the tests that need them would skip.
      - name: Get the official schemas, or fail
        run: dotnet msbuild build/RequiredSchemas.proj -t:ResolveIfcSchemas
      - run: dotnet run -c Release --project samples/QuickStart
      # The corpus is not in the repository, so the tests that read it skip here.
      - run: dotnet test -c Release
      - run: dotnet publish src/IfcCli -c Release -o artifacts/tool
      - run: ./artifacts/tool/ifc validate samples/QuickStart/house.ifc
      - run: dotnet pack -c Release -o artifacts/packages

  checks:
    runs-on: ubuntu-latest
    steps:
      # The step old-assemblies builds an earlier commit.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Get the official schemas, or fail
        run: dotnet msbuild build/RequiredSchemas.proj -t:ResolveIfcSchemas
      - run: sudo apt-get update && sudo apt-get install -y mono-devel
      - run: .ci/run format samples packages hosts framework old-assemblies bare-clone
