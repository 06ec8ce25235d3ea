export * from '@foldwise/core';
export * from '@foldwise/collectors';
export * from '@foldwise/stream';
