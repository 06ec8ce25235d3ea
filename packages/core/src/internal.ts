// For the other workspace packages alone. The installed package does not export this entry point.

// To build a combinator, or a leaf with call sites or cells
export { adopt, publish } from './collector/collector.js';
export { characteristicsWhere } from './description/characteristics.js';
export { type CellForm, type Cells, cellsOf } from './description/cells.js';
export { combine, type Description } from './description/description.js';
export type { Rows, Wiring } from './description/wiring.js';
export { KeyTable } from './keys/key-table.js';
export { filtered, finished, mapped } from './wiring/adapt.js';
export { sideBySide } from './wiring/branches.js';
export { gathered, type Gathers } from './wiring/gathered.js';
export { grouped } from './wiring/grouping.js';
export type { Groups } from './wiring/groups.js';
export { calling, leaf } from './wiring/leaf.js';

// To store a state
export { shaped, shapeOf } from './collector/collector.js';
export { decodeState, encodeState } from './description/codec.js';
export { type Shape, shapeDifference } from './description/shape.js';

// To write a runner
export { settings } from './compiler/configure.js';
export { Feeder } from './compiler/feeder.js';
export { finish } from './description/description.js';
export { collectReader } from './runners/collect-async.js';
export { drain } from './runners/drain.js';
export { Reader } from './runners/reader.js';
export { Reading } from './runners/reading.js';
export { inColumns } from './wiring/columns.js';
export { checkSplittable, runParts } from './runners/run-parts.js';
