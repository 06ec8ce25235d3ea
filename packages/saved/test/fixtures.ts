import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

const FOLDER = join(__dirname, 'fixtures');

export const FIXTURES = readdirSync(FOLDER).map((file) => ({
  name: basename(file, '.json'),
  ...JSON.parse(readFileSync(join(FOLDER, file), 'utf8')),
}));
