// The inspector does not report WebAssembly memory, so this module is loaded before the Worker and notes each one.
export const memories = [];

WebAssembly.Memory = class extends WebAssembly.Memory {
  constructor(limits) {
    super(limits);
    memories.push(this);
  }
};
