// The entry "gatsby-plugin-docs-navigation/tools". Like the commands, it runs the copy that Gatsby would.
const { join } = require("node:path");

module.exports = require(join(require("./load").activeFolder(), "load.js")).load("tools/index");
