// Prints the time that importing a package takes, in milliseconds.

const start = performance.now();
await import(process.argv[2]);
const ms = performance.now() - start;
console.log(ms);

export {};
