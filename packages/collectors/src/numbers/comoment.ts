// The sum of the products of two variables' distances from their means, in one pass (Welford), and
// from two parts (Chan, Golub and LeVeque). That of a variable with itself gives its variance.

export interface Comoment {
  count: number;
  /** The first point. Measuring from it keeps the digits that a large common offset would take. */
  originX: number;
  originY: number;
  /** The means, from the origin. */
  meanX: number;
  meanY: number;
  products: number;
}

export function emptyComoment(): Comoment {
  return { count: 0, originX: 0, originY: 0, meanX: 0, meanY: 0, products: 0 };
}

export function addPoint(state: Comoment, x: number, y: number): Comoment {
  if (state.count === 0) {
    state.originX = x;
    state.originY = y;
  }
  const dx = x - state.originX - state.meanX;
  const dy = y - state.originY - state.meanY;
  return shift(state, 1, dx, dy);
}

export function mergeComoments(left: Comoment, right: Comoment): Comoment {
  if (left.count === 0 || right.count === 0) return left.count === 0 ? right : left;
  const dx = right.originX - left.originX + (right.meanX - left.meanX);
  const dy = right.originY - left.originY + (right.meanY - left.meanY);
  left.products += right.products;
  return shift(left, right.count, dx, dy);
}

/** The sample covariance, which needs two points. */
export function covarianceOf({ count, products }: Comoment): number | undefined {
  return count < 2 ? undefined : products / (count - 1);
}

/** Takes in `count` points whose mean lies `dx` and `dy` from the state's. */
function shift(state: Comoment, count: number, dx: number, dy: number): Comoment {
  const total = state.count + count;
  const stepX = (dx * count) / total;
  state.products += stepX * dy * state.count;
  state.meanX += stepX;
  state.meanY += (dy * count) / total;
  state.count = total;
  return state;
}
