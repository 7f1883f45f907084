# Copy this to .github/workflows/speed.yml, and put the path of your method in place of MyExtension.java.
# Set the repository variables LVD_REPOSITORY (owner/name of a clone of LvD) and LVD_REF (a commit of it).
name: Speed

on: pull_request

permissions:
  contents: read

jobs:
  speed:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - name: Check that LvD is named
        if: vars.LVD_REPOSITORY == ''
        run: echo "::error::Set the repository variable LVD_REPOSITORY" && exit 1
      - uses: actions/checkout@v7
        with:
          repository: ${{ vars.LVD_REPOSITORY }}
          ref: ${{ vars.LVD_REF }}
          path: .lvd
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Hold the method's speed
        env:
          BASE: ${{ github.event.pull_request.base.sha }}
        run: |
          status=0
          .lvd/lvd check --extension MyExtension.java --against "$BASE" --summary "$GITHUB_STEP_SUMMARY" || status=$?
          # Status 3: nothing is slower, but noise or a new file left something unchecked.
          if [ "$status" = 3 ]; then echo "::warning::The speed check is incomplete"; else exit "$status"; fi
