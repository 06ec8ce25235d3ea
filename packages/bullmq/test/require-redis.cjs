const { spawnSync } = require('node:child_process');

module.exports = () => {
  if (spawnSync('redis-server', ['--version']).status === 0) return;
  throw new Error(
    'The cluster tests need redis-server on the PATH, and start it themselves. ' +
      'Install it with `apt-get install redis-server` or `brew install redis`.',
  );
};
