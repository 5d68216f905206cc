export type Child = Node | string | false | undefined | Child[];

/** Strings become text nodes. Nothing on the page is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  addChildren(made, children);
  return made;
}

export function addChildren(parent: HTMLElement, children: readonly Child[]): void {
  for (const child of children) {
    if (Array.isArray(child)) addChildren(parent, child);
    else if (child) parent.append(child);
  }
}

/** `key` identifies the control after a redraw, so that it gets the focus back. */
export function button(
  key: string,
  attributes: Readonly<Record<string, string>>,
  onPress: () => void,
  ...children: Child[]
): HTMLButtonElement {
  const made = element('button', { type: 'button', 'data-key': key, ...attributes }, children);
  made.addEventListener('click', onPress);
  return made;
}

/** Replaces what is in a part of the page, and keeps the keyboard focus. */
export function redraw(part: HTMLElement, ...children: Child[]): void {
  const focused = document.activeElement;
  const key = part.contains(focused) ? focused?.getAttribute('data-key') : undefined;
  part.replaceChildren();
  addChildren(part, children);
  if (key === undefined) return;
  const controls = [...part.querySelectorAll<HTMLElement>('[data-key]:enabled')];
  (controls.find(({ dataset }) => dataset.key === key) ?? controls[0])?.focus({
    preventScroll: true,
  });
}

export const number = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string =>
  `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
