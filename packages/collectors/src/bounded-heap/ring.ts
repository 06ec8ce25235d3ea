/** A double-ended queue, in a ring of slots that doubles when it is full. */
export interface Ring<E> {
  slots: (E | undefined)[];
  start: number;
  length: number;
}

export function emptyRing<E>(): Ring<E> {
  return { slots: [undefined], start: 0, length: 0 };
}

export function front<E>(ring: Ring<E>): E | undefined {
  return ring.slots[ring.start];
}

export function back<E>(ring: Ring<E>): E | undefined {
  return ring.slots[slotOf(ring, ring.length - 1)];
}

export function addFront<E>(ring: Ring<E>, element: E): void {
  if (ring.length === ring.slots.length) grow(ring);
  ring.start = slotOf(ring, -1);
  ring.slots[ring.start] = element;
  ring.length++;
}

export function addBack<E>(ring: Ring<E>, element: E): void {
  if (ring.length === ring.slots.length) grow(ring);
  ring.slots[slotOf(ring, ring.length++)] = element;
}

export function dropFront(ring: Ring<unknown>): void {
  ring.slots[ring.start] = undefined;
  ring.start = slotOf(ring, 1);
  ring.length--;
}

/** Moves the front element to the back, and gives the new front. */
export function rotate<E>(ring: Ring<E>): E {
  const { slots, start } = ring;
  const element = slots[start];
  slots[start] = undefined;
  slots[slotOf(ring, ring.length)] = element;
  ring.start = slotOf(ring, 1);
  return slots[ring.start] as E;
}

/** From the front, in a new array. */
export function elementsOf<E>(ring: Ring<E>): E[] {
  const elements: E[] = [];
  for (let i = 0; i < ring.length; i++) elements.push(ring.slots[slotOf(ring, i)] as E);
  return elements;
}

/** The number of slots is a power of two, so a mask wraps a position round. */
function slotOf({ slots, start }: Ring<unknown>, position: number): number {
  return (start + position) & (slots.length - 1);
}

function grow<E>(ring: Ring<E>): void {
  const slots: (E | undefined)[] = elementsOf(ring);
  while (slots.length < 2 * ring.length) slots.push(undefined);
  ring.slots = slots;
  ring.start = 0;
}
