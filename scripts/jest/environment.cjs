// Jest's Node environment, made faster, and with a way to forbid code generation.

const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

module.exports = class extends TestEnvironment {
  /** @param {ConstructorParameters<typeof TestEnvironment>} args */
  constructor(...args) {
    // V8 itself then refuses `eval` and `new Function`, as it does under a Content Security Policy.
    // Node's --disallow-code-generation-from-strings does not reach the contexts that Jest makes.
    const strings = !args[0].projectConfig.testEnvironmentOptions.forbidCodeGeneration;

    // Jest puts a proxy in front of the global object, which makes every read of a global a slow
    // call. From Node 20.18, a context can have an ordinary one. Jest has no option for either.
    const { createContext } = vm;
    vm.createContext = (proxy) =>
      createContext(vm.constants?.DONT_CONTEXTIFY ?? proxy, { codeGeneration: { strings } });
    try {
      super(...args);
    } finally {
      vm.createContext = createContext;
    }
  }

  /** @override */
  async setup() {
    await super.setup();
    // Jest records 100 frames for each error, and the property tests throw a great many.
    Error.stackTraceLimit = this.global.Error.stackTraceLimit = 10;
  }
};
