# For pnpm, which reads neither "workspaces" nor "overrides" in package.json.
packages: [plugins/gatsby-plugin-docs-navigation, tools/*, e2e/plugin/popular]
overrides:
  sharp: ^0.34.0
  "@lezer/lr": 1.4.2
  "@mdx-js/mdx": ^3.1.0
# No dependency needs its install script.
strictDepBuilds: false
