// For the other workspace packages alone. The installed package does not export this entry point.

// To define a built-in
export { builtIn, type StateMembers } from './collector/built-in.js';
export { calling, callSite } from './description/calling.js';
export { type Cells, rowOf } from './description/cells.js';
export { inCells } from './groups/in-cells.js';
export { inOneCell } from './groups/in-one-cell.js';
export { isForSnapshots, supplyForSnapshots } from './description/snapshots.js';

// To build a combinator
export { adopt, publish } from './collector/collector.js';
export { defaultDownstream, downstreamOf } from './collector/downstream.js';
export { characteristicsWhere } from './description/characteristics.js';
export { combine, type Description } from './description/description.js';
export type { Callback, Code, Field, Placer, Rows, Wiring } from './description/wiring.js';
export { KeyTable } from './keys/key-table.js';
export { putInMap } from './keys/put-in-map.js';
export { filtered } from './combinators/filtered.js';
export { finished } from './combinators/finished.js';
export { mapped } from './combinators/mapped.js';
export { stepBefore } from './combinators/step-before.js';
export { sideBySide } from './combinators/side-by-side.js';
export { grouped } from './combinators/grouped.js';
export { byMembers } from './groups/by-members.js';
export type { GroupKey } from './groups/slot-finder.js';
export { asWholeResult, tallyOfResult } from './combinators/whole-result.js';
export type { Groups } from './groups/groups.js';

// To store a state
export { codecAround, decodeState, encodeState } from './transport/stored-form.js';
export { type Shape, shapeDifference } from './description/shape.js';

// To generate code
export { evaluate } from './compiler/evaluate.js';

// To write a runner
export { type AsyncBlockIterable, type BlockIterable, BLOCKS } from './sources/blocks.js';
export { hasBlocks } from './sources/blocks.js';
export { settings } from './compiler/configure.js';
export { Feeder } from './compiler/feeder.js';
export { finish } from './description/description.js';
export { collectReader } from './runners/collect-async.js';
export { drain } from './runners/drain.js';
export { Reader } from './sources/reader.js';
export { Reading } from './sources/reading.js';
export { closingIterator } from './sources/closing-iterator.js';
export { beginRead, claim, type EndRead } from './sources/read-sources.js';
export { waitBriefly } from './sources/wait-briefly.js';
export { inColumns } from './transport/in-columns.js';
export { checkSplittable, runParts } from './runners/run-parts.js';
