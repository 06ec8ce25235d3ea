import type { VNode } from 'vue';
import type { TypeCheck } from './types/extension.js';

interface Props {
  readonly errors: NonNullable<TypeCheck['errors']>;
  readonly onPick: (from: number, to: number) => void;
}

/** The list below the editor, which a reader with no mouse needs in place of the hovers. */
export function TypeErrors({ errors, onPick }: Props): VNode {
  return (
    <ul class="pg-errors" aria-label="Type errors">
      {errors.map(({ from, to, line, message }) => (
        <li>
          <button onClick={() => onPick(from, to)}>{`Line ${line}: ${message}`}</button>
        </li>
      ))}
    </ul>
  );
}

/** `check` is `undefined` until the code in the editor has been checked. */
export function verdictOf(check: TypeCheck | undefined): string {
  if (!check) return 'Checking types…';
  if (!check.errors) return 'The types could not be checked.';
  const { length } = check.errors;
  return `${length || 'No'} type error${length === 1 ? '' : 's'}.`;
}
