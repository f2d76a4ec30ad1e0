import { type ComponentChild, h } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { InputError } from '../../document/index.js';
import { whenReadable } from '../editor/values.js';
import './parameters-field.css';

export interface Refusal {
  /** Why the last attempt was refused. */
  fault?: string;
  /** Runs `action` once `text` can be read, and says whether it went through. */
  attempt(action: () => void, text?: string): Promise<boolean>;
  clear(): void;
}

/** Holds a refusal, to be shown beside what was refused, until one of `subject` changes. */
export function useRefusal(subject: unknown[]): Refusal {
  const [fault, setFault] = useState<string>();
  const clear = (): void => setFault(undefined);
  useLayoutEffect(clear, subject);
  async function attempt(action: () => void, text = ''): Promise<boolean> {
    const loading = whenReadable(text);
    if (loading) await loading;
    try {
      action();
      clear();
      return true;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setFault(error.reason);
      return false;
    }
  }
  return { fault, attempt, clear };
}

export function faultView({ fault }: Refusal): ComponentChild {
  return fault && h('p', { class: 'refusal', role: 'alert' }, fault);
}

export const plainInput = { autocomplete: 'off', autocapitalize: 'off', spellcheck: false };

interface Props {
  label: string;
  /** What it shows while nothing is typed. */
  text: string;
  /** Shown beside a plain number. */
  unit?: string;
  /** Whether what is typed is no expression, and so needs no parser. */
  isName?: boolean;
  refusal: Refusal;
  /** It refuses by throwing an `InputError`, and the typed text then stays. */
  commit(text: string): void;
  onPointerDown?(event: PointerEvent): void;
}

/** Commits on Enter or when it is left. Escape takes back what was typed. */
export function TextField(props: Props): ComponentChild {
  const { label, text, unit, isName, refusal, commit, onPointerDown } = props;
  const [typed, setTyped] = useState<string>();
  /** What is typed and has not been tried yet. */
  const untried = useRef<string | undefined>(undefined);
  const reset = (): void => setTyped((untried.current = undefined));
  useLayoutEffect(reset, [text]);

  const submit = async (): Promise<boolean> => {
    const sent = untried.current;
    if (sent === undefined) return typed === undefined;
    untried.current = undefined;
    // The shown text may be rounded, so it does not replace what it stands for.
    const action = (): void => (sent === text ? undefined : commit(sent));
    const isTaken = await refusal.attempt(action, isName ? '' : sent);
    if (isTaken && untried.current === undefined) reset();
    return isTaken;
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const input = event.currentTarget as HTMLInputElement;
    if (event.isComposing) return;
    if (event.key === 'Enter') {
      untried.current ??= typed;
      void submit().then((isTaken) => isTaken && input.blur());
    } else if (event.key === 'Escape') {
      reset();
      refusal.clear();
      input.blur();
    } else {
      return;
    }
    event.preventDefault();
  };

  const shown = typed ?? text;
  const hasUnit = unit && /^[-+−\d.,\s/]*$/.test(shown);
  return h(
    'span',
    { class: 'text-field' },
    h('input', {
      ...plainInput,
      'aria-label': label,
      'aria-invalid': typed !== undefined && refusal.fault !== undefined,
      title: shown.length > 8 ? shown : undefined,
      class: onPointerDown && 'scrubs',
      value: shown,
      onInput: (event: Event) =>
        setTyped((untried.current = (event.target as HTMLInputElement).value)),
      onFocus: (event: Event) => (event.target as HTMLInputElement).select(),
      onBlur: () => void submit(),
      onKeyDown,
      onPointerDown,
    }),
    hasUnit && h('span', { class: 'unit' }, unit),
  );
}
