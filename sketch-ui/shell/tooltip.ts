import { type ComponentChild, h } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { keyCap } from './controls.js';
import { placeBy } from './placement.js';
import './tooltip.css';

/** Milliseconds before the first tooltip shows. Its neighbours then show at once. */
const delay = 450;
/** Milliseconds that one lingers, which carries it over the gap to the next control. */
const grace = 120;

/** The one tooltip, for whichever element with the attributes of `tip` is hovered over or focused. */
export function Tooltip(): ComponentChild {
  const [owner, setOwner] = useState<HTMLElement | undefined>(undefined);
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => followOwner(setOwner), []);
  useLayoutEffect(() => {
    if (!owner || !host.current) return undefined;
    placeBy(host.current, owner.getBoundingClientRect(), 'center', 8);
    owner.setAttribute('aria-describedby', 'tooltip');
    return () => owner.removeAttribute('aria-describedby');
  }, [owner]);
  if (!owner) return null;

  const { tip, tipKey, tipText } = owner.dataset;
  return h(
    'div',
    { ref: host, id: 'tooltip', role: 'tooltip' },
    h('div', null, h('strong', null, tip), keyCap(tipKey)),
    tipText && h('p', null, tipText),
  );
}

/** Returns the function that stops it. */
function followOwner(show: (owner?: HTMLElement) => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let [wanted, shown]: (HTMLElement | undefined)[] = [];
  const showAfter = (wait: number, owner?: HTMLElement): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      shown = owner?.isConnected && !owner.closest('dialog') ? owner : undefined;
      show(document.querySelector('[role=menu]') ? undefined : shown);
    }, wait);
  };
  const hide = (): void => {
    clearTimeout(timer);
    show((shown = undefined));
  };
  const approach = (target: EventTarget | null): void => {
    const owner = (target as Element | null)?.closest<HTMLElement>('[data-tip]') ?? undefined;
    if (owner === wanted) return;
    wanted = owner;
    showAfter(owner ? (shown ? 0 : delay) : grace, owner);
  };

  const binding = new AbortController();
  const options = { capture: true, signal: binding.signal };
  const hovered = (event: PointerEvent): void =>
    approach(event.pointerType === 'touch' ? null : event.target);
  const focused = ({ target }: Event): void => {
    if (target instanceof Element && target.matches(':focus-visible')) approach(target);
  };
  addEventListener('pointerover', hovered, options);
  addEventListener('pointerout', (event) => event.relatedTarget ?? approach(null), options);
  addEventListener('focusin', focused, options);
  addEventListener('focusout', ({ target }) => target === wanted && approach(null), options);
  for (const type of ['pointerdown', 'keydown', 'wheel']) addEventListener(type, hide, options);
  return () => {
    binding.abort();
    clearTimeout(timer);
  };
}
