// For the other workspace packages alone. The installed package does not export this entry point.

export * from './arguments.js';
export { append, bisect } from './arrays.js';
export { checkChoice } from './choice.js';
export type { Given } from './given.js';
export type { MissingParenthesesOrTeeing, NumberUnlessYouGiveASelector } from './hints.js';
export { checkLength, MAX_KEYS, tooManyKeys } from './limits.js';
export { checkPeerVersion, importPeer } from './peers.js';
export { faultOf, findNotPlain, type NotPlain } from './plain-data.js';
export { show } from './show.js';
export * from './values.js';
