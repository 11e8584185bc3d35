name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  publish:
    needs: ci
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write # Both registries sign the workflow in by OIDC, so no token is stored.
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      # Trusted publishing needs Node 22.14 and npm 11.5.1.
      - run: npm install --global "npm@^11.5.1"
      - run: npm ci && echo "$PWD/node_modules/.bin" >> "$GITHUB_PATH"

      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"

      - name: Build the npm packages with dnt
        run: deno task build:npm

      - name: Use each one from an empty project
        run: npm run consumer -- npm/*

      # Both steps pass over a version that is published, so the job can be run again.
      - name: Publish to JSR
        run: |
          for manifest in $(grep -l '"name":' deno.json */deno.json); do
            (cd "$(dirname "$manifest")" && deno publish)
          done

      - name: Publish to npm
        run: npm run release:npm
