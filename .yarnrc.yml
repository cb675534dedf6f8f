# For Yarn 2 and later. The native parser and the search indexer are programs, which must be real files.
nodeLinker: node-modules
