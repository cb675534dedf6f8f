module.exports = require("./load").load("gatsby/hooks");
