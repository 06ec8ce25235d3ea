export { merging } from './merging.js';
export { resume } from './resume.js';
export { saving } from './saving.js';
