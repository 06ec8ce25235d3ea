import { expectTypeOf } from 'expect-type';
import { collect, joining, mapping, reducing, toArray, toMap, toObject, toSet } from 'foldwise';

type User = { id: number; name: string; role: 'admin' | 'guest' };
declare const users: User[];

expectTypeOf(collect(users, toArray())).toEqualTypeOf<User[]>();
expectTypeOf(collect(users, toSet())).toEqualTypeOf<Set<User>>();
expectTypeOf(
  collect(
    users,
    toMap((user) => user.id),
  ),
).toEqualTypeOf<Map<number, User>>();
expectTypeOf(
  collect(
    users,
    toMap(
      (user) => user.id,
      undefined,
      (a, b) => (a.name < b.name ? a : b),
    ),
  ),
).toEqualTypeOf<Map<number, User>>();
expectTypeOf(
  collect(
    users,
    toMap(
      (user) => user.id,
      (user) => user.name,
      (a, b) => a + b,
    ),
  ),
).toEqualTypeOf<Map<number, string>>();
expectTypeOf(
  collect(
    users,
    toMap(
      (user) => user.name,
      () => 1,
      (a, b) => a + b,
    ),
  ),
).toEqualTypeOf<Map<string, number>>();
expectTypeOf(
  collect(
    users,
    toObject((user) => user.name),
  ),
).toEqualTypeOf<Record<string, User>>();
// Not every role need occur.
expectTypeOf(
  collect(
    users,
    toObject(
      (user) => user.role,
      (user) => user.id,
    ),
  ),
).toEqualTypeOf<{ admin?: number; guest?: number }>();
expectTypeOf(
  collect(
    users,
    mapping((user) => user.name, joining(', ', { limit: 3 })),
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  collect(
    [1, 2],
    reducing((a, b) => a * b),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  collect(
    [1, 2],
    reducing(1, (a, b) => a * b),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  collect(
    users,
    mapping(
      (user) => [user.id],
      reducing<number[]>([], (a, b) => a.concat(b)),
    ),
  ),
).toEqualTypeOf<number[]>();

// prettier-ignore
// @ts-expect-error -- an object is no property key
collect(users, toObject((user) => user));
// prettier-ignore
// @ts-expect-error -- op joins two items, so that parts can be joined too
collect(['a'], reducing(0, (length: number, word: string) => length + word.length));
// @ts-expect-error -- no such option
joining(', ', { max: 3 });

const product = reducing(1, (a, b) => a * b);
expectTypeOf(product([2, 3])).toEqualTypeOf<number>();
