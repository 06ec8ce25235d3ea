export * from '@foldwise/core';
