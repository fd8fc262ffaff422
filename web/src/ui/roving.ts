/** Moves the focus among the elements that match `selector` on an arrow key, Home or End. */
export function rove(
  event: KeyboardEvent,
  selector: string,
  [back, forward]: string[],
): HTMLElement | undefined {
  const items = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>(selector)];
  const index = items.indexOf(document.activeElement as HTMLElement);
  const targets = { [back ?? ""]: Math.max(index, 0) - 1, [forward ?? ""]: index + 1, Home: 0, End: -1 };
  const target = (targets as Record<string, number>)[event.key];
  if (target === undefined) return undefined;
  event.preventDefault();
  const item = items.at(target % items.length);
  item?.focus();
  return item;
}
