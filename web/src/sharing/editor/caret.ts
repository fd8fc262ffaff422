// Changes of the editor's text that its Undo can take back.

type Area = HTMLTextAreaElement | null;

/** Where a line starts. Without one, the end of the text. */
export function offsetOf(text: string, line: number | undefined): number {
  const above = text.split("\n", (line ?? 0) - 1).join("\n");
  return line === undefined ? text.length : Math.min(text.length, above.length + Number(line > 1));
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

function select(area: HTMLTextAreaElement, start: number, end = start): void {
  area.focus({ preventScroll: true });
  area.setSelectionRange(start, end);
  area.dispatchEvent(new Event("select"));
  // The lines behind the text are drawn anew after an edit.
  requestAnimationFrame(() => {
    area.previousElementSibling?.children[lineAt(area.value, start) - 1]?.scrollIntoView({
      block: "nearest",
    });
  });
}

function type(area: HTMLTextAreaElement, text: string, start: number, end = start): void {
  select(area, start, end);
  if (document.execCommand("insertText", false, text)) return;
  area.setRangeText(text, start, end, "end");
  area.dispatchEvent(new Event("input"));
}

/** Inserts a block at `place`, or without one a phrase at the caret, and selects what is between « and ». */
export function insertAt(area: Area, snippet: string, place: number | undefined): void {
  if (!area) return;
  const start = place ?? area.selectionStart;
  const gap = "\n\n".slice(area.value.slice(0, start).match(/\n{0,2}$/)?.[0].length);
  const text = place === undefined ? snippet : `${gap}${snippet}\n\n`;
  const [, before = text, chosen = "", after = ""] = text.match(/^(.*)«(.*)»(.*)$/s) ?? [];
  type(area, before + chosen + after, start, place ?? area.selectionEnd);
  select(area, start + before.length, start + before.length + chosen.length);
}

/** Replaces the first `old` from a line on. Failing that, goes to the line. */
export function replace(area: Area, line: number, old: string, text: string): void {
  const start = area?.value.indexOf(old, offsetOf(area.value, line)) ?? -1;
  if (area && start >= 0 && lineAt(area.value, start) === line) type(area, text, start, start + old.length);
  else reveal(area, line);
}

export function reveal(area: Area, line: number): void {
  if (area) select(area, offsetOf(area.value, line));
}
