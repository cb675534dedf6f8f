module.exports = require("./load").load(process.env.GATSBY_WORKER_POOL_WORKER ? "gatsby/worker-hooks" : "gatsby/hooks");
