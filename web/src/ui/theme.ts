// The design tokens, for what is drawn on a canvas.
import { computed, signal } from "@preact/signals";

export type Color = `series-${1 | 2 | 3 | 4 | 5 | 6}` | "ink" | "muted" | "accent" | "danger" | "good";

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const revision = signal(0);

/** Has every canvas drawn again, after the tokens or the size of the type have changed. */
export function refreshTheme(): void {
  revision.value = revision.peek() + 1;
}

darkScheme.addEventListener("change", refreshTheme);
addEventListener("resize", refreshTheme);
void document.fonts.load("1em Inter").then(refreshTheme);

export const theme = computed(() => {
  revision.value;
  const style = getComputedStyle(document.documentElement);
  const tokens = new Map<string, string>();
  const token = (name: string) => {
    if (!tokens.has(name)) tokens.set(name, style.getPropertyValue(`--${name}`).trim());
    return tokens.get(name) || name;
  };
  const rem = Number.parseFloat(style.fontSize);
  return { dark: darkScheme.matches, rem, token, font: `${Math.round(0.75 * rem)}px ${token("font")}` };
});

export type Theme = typeof theme.value;

/** The colour of the curve with this index. */
export function seriesColor(index: number): Color {
  return `series-${(index % 6) + 1}` as Color;
}
