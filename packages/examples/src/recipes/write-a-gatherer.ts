/**
 * Write a step of your own: batches with a size limit
 *
 * No built-in window cuts by size, so this writes a gatherer. Its `initializer` gives an empty batch.
 * Its `integrator` pushes the batch when the next message would not fit, and returns the state to go
 * on with. Its `finisher` pushes what is left: a copy, since a live run may go on after a reading.
 * The same gatherer works in a stream, in an async stream and inside a group.
 *
 * @group time
 * @rank 90
 * @keywords custom gatherer, custom stream operator, transducer, chunk by weight, batch by bytes
 */
import { Gatherer, stream } from 'foldwise';

const upToTenCharacters = Gatherer.of({
  initializer: () => ({ batch: new Array<string>(), size: 0 }),
  integrator(state, message: string, push: (batch: string[]) => boolean) {
    if (state.size + message.length > 10 && state.batch.length > 0) {
      push(state.batch);
      state = { batch: [], size: 0 };
    }
    state.batch.push(message);
    state.size += message.length;
    return state;
  },
  finisher({ batch }, push) {
    if (batch.length > 0) push([...batch]);
  },
});

const messages = ['hello', 'there', 'a long goodbye', 'ok', 'bye'];
console.log(stream(messages).gather(upToTenCharacters).toArray());
// => [['hello', 'there'], ['a long goodbye'], ['ok', 'bye']]
