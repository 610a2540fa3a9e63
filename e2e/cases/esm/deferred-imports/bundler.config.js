module.exports = { experiments: { deferImport: true } };
