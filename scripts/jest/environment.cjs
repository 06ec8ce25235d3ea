// A Jest environment in which V8 itself refuses `eval` and `new Function`, as it does under
// a Content Security Policy. Node's --disallow-code-generation-from-strings does not reach the
// contexts that Jest makes, and Jest has no option for them.

const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  /** @param {ConstructorParameters<typeof TestEnvironment>} args */
  constructor(...args) {
    const { createContext } = vm;
    vm.createContext = (object) => createContext(object, { codeGeneration: { strings: false } });
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
  }
};
