import { adopt } from '@foldwise/core/internal';

/** What a collector's state means. */
export const shapeOf = (collector) => adopt('shapeOf', collector).shape;
