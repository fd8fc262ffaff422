// From the text of MathML to elements. Browsers break no line inside a formula, so a wide one is cut into parts.

const RELATIONS = /^[=<>≤≥≠≈∼≡∝≪≫≲→←↦⇒⟹⟺⟶∈]$/;
const SIGNS = /^[+−±]$/;

/** The elements that show a formula. */
export function typeset(mathml: string, mayBreak: boolean): Node[] {
  const math = parsed(mathml);
  if (!mayBreak) return [math];
  const isDisplayed = math.getAttribute("display") === "block";
  const items = [...math.children];
  if (!isDisplayed) {
    // In a line of text, as in TeX, a break comes after a relation or a sign.
    const parts = cut(items, (_, before) => isOperator(before, RELATIONS) || isOperator(before, SIGNS));
    return parts.flatMap((part, index) => [...(index ? [lineBreak()] : []), holding(math, part)]);
  }
  if (items.length === 1) return [math];
  math.removeAttribute("display");
  math.setAttribute("displaystyle", "true");
  // Each kind of part wraps as a whole before a smaller kind does.
  const terms = (side: Element[]) =>
    cut(side, (item, before) => isOperator(item, SIGNS) && !isOperator(before, /[^)\]|‖!′]/));
  const sides = (formula: Element[]) => cut(formula, (item) => isOperator(item, RELATIONS));
  const formulas = cut(items, (item, before) => isQuad(before) && !isQuad(item));
  return formulas.map((formula) =>
    group(sides(formula).map((side) => group(terms(side).map((term) => holding(math, term))))),
  );
}

/** The converter escapes all text, so every tag here is its own. Its styles are set by script, as the page's policy demands. */
function parsed(mathml: string): Element {
  const template = document.createElement("template");
  template.innerHTML = mathml.replace(/<[^>]*>/g, (tag) => tag.replace(/ (style|id|href)=/g, " data-$1="));
  const content = document.importNode(template.content, true);
  for (const element of content.querySelectorAll<MathMLElement>("[data-style]")) {
    element.style.cssText = element.dataset.style ?? "";
  }
  mendGlyphs(content);
  return content.firstElementChild as Element;
}

/** Makes up for what browsers do not take from the font. */
function mendGlyphs(content: DocumentFragment): void {
  for (const token of content.querySelectorAll<MathMLElement>("mi, mo")) {
    const text = token.textContent;
    // As in TeX, a Greek capital is upright.
    if (/^[Α-Ω∇]$/.test(text)) token.setAttribute("mathvariant", "normal");
    // A prime is raised already, so as a superscript it would stand too high.
    if (/^[′″‴⁗]$/.test(text)) token.classList.add("prime");
    // A line over or under a formula is drawn as a border, which always has the right width.
    if (/^[\u0305\u0332]$/.test(text)) {
      token.parentElement?.classList.add(
        token.parentElement.localName === "mover" ? "overlined" : "underlined",
      );
      token.textContent = "";
    }
    // The arrow of a vector has no width, and so would not be centred.
    if (text === "\u20d7") Object.assign(token, { textContent: "→" }).classList.add("arrow");
  }
}

function isOperator(item: Element, signs: RegExp): boolean {
  return item.localName === "mo" && signs.test(item.textContent);
}

function isQuad(item: Element): boolean {
  return item.localName === "mspace" && Number.parseFloat(item.getAttribute("width") ?? "") >= 1;
}

/** Cuts a row before each item that `startsPart`, but not between brackets. */
function cut(items: Element[], startsPart: (item: Element, before: Element) => boolean): Element[][] {
  const parts: Element[][] = [];
  let depth = 0;
  for (const [index, item] of items.entries()) {
    const before = items[index - 1];
    if (!before || (depth <= 0 && startsPart(item, before))) parts.push([]);
    parts.at(-1)?.push(item);
    // A closing bracket may carry a power or an index.
    const base = /^msu/.test(item.localName) ? (item.firstElementChild ?? item) : item;
    depth += Number(isOperator(base, /^[([{⟨]$/)) - Number(isOperator(base, /^[)\]}⟩]$/));
  }
  return parts;
}

function holding(math: Element, items: Element[]): Node {
  const part = math.cloneNode() as Element;
  // An operator at the end of a part must keep the spaces that it has between two terms.
  for (const end of [items[0], items.at(-1)]) {
    if (end && (isOperator(end, RELATIONS) || isOperator(end, SIGNS)) && !end.hasAttribute("form"))
      end.setAttribute("form", "infix");
  }
  part.append(...items);
  return part;
}

/** A place at which a line may break, even in text that does not wrap. */
function lineBreak(): Node {
  const span = Object.assign(document.createElement("span"), { className: "may-break" });
  span.append(document.createElement("wbr"));
  return span;
}

function group(parts: Node[]): Node {
  if (parts.length === 1 && parts[0]) return parts[0];
  const span = document.createElement("span");
  span.append(...parts);
  return span;
}
