const { language } = require('../../build/Release/tree_sitter_fullbasic_binding.node');

module.exports = { name: 'fullbasic', language, nodeTypeInfo: require('../../src/node-types.json') };
