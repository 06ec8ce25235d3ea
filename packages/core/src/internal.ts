// For the other workspace packages alone. The installed package does not export this entry point.

export { adopt } from './collector.js';
export { assemble, override } from './assemble.js';
export { characteristicsWhere, keeping } from './characteristics.js';
export { decodeState, encodeState } from './codec.js';
export { Groups } from './keys/groups.js';
export { isComposite } from './keys/key-trie.js';

export * from './wiring/wire.js';
export { SKIP } from './wiring/kinds.js';
export { combine, sideBySide } from './wiring/branches.js';
export { Feeder } from './wiring/feeder.js';
export { settings } from './configure.js';

export { drain } from './runners/drain.js';
export { Reader } from './runners/reader.js';
export { finish, withLast } from './runners/run.js';
export { checkSplittable, runParts } from './runners/run-parts.js';
