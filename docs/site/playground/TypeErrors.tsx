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
          <button
            onMousedown={keepFocus}
            onClick={() => onPick(from, to)}
          >{`Line ${line}: ${message}`}</button>
        </li>
      ))}
    </ul>
  );
}

/**
 * When the editor loses the focus, it closes its suggestions a moment later. That would cancel
 * those for whatever the reader has typed since the click gave the focus back.
 */
function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}

/** `check` is `undefined` until the code in the editor has been checked. */
export function verdictOf(check: TypeCheck | undefined): string {
  if (!check) return 'Checking types…';
  if (!check.errors) return 'The types could not be checked.';
  const { length } = check.errors;
  return `${length || 'No'} type error${length === 1 ? '' : 's'}.`;
}
