// Preloaded into a run of the built command. As it exits, each chunk's bytecode is stored beside the chunk.
const { writeFileSync } = require("node:fs");
const vm = require("node:vm");

vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    const cache = `${options.filename}.${process.platform}-${process.arch}.cache`;
    process.on("exit", () => writeFileSync(cache, this.createCachedData()));
  }
};
