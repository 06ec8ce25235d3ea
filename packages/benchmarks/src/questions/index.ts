import type { Question } from './question.js';
import { q6, q7, q8, q9 } from './statistics.js';
import { q1, q10, q2, q3, q4, q5 } from './sums.js';

export const QUESTIONS: readonly Question[] = [q1, q2, q3, q4, q5, q6, q7, q8, q9, q10];
