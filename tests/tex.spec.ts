import { expect, test } from "@playwright/test";
import { Tex } from "../web/src/ui/Tex.tsx";

function draw(formula: string) {
  const [{ error }, logged] = [console, [] as string[]];
  console.error = (message) => logged.push(message);
  const marked = JSON.stringify(Tex({ children: formula })).includes("merror");
  console.error = error;
  return { marked, logged };
}

test("a formula that cannot be set is marked, and logs why", () => {
  expect(draw(String.raw`\frac{\sin^2 \theta}{2} \text{ on } \{x\}`)).toEqual({ marked: false, logged: [] });
  for (const [formula, cause] of [
    [String.raw`\omgea`, String.raw`the unknown command \omgea`],
    ["x^{2", "an unmatched brace"],
    ["x} + y", "an unmatched brace"],
    [String.raw`\frac{1}`, "a missing argument"],
  ] as const) {
    expect(draw(formula)).toEqual({ marked: true, logged: [`A formula has ${cause}.`] });
  }
});
