import "./prose.css";
import { type ComponentChild, createContext, h } from "preact";
import { useContext } from "preact/hooks";
import { type ProseBlock, type ProsePiece, resolve } from "#bindings";
import { addressOf } from "../../platform/state/address.ts";
import { navigate } from "../../platform/state/link.ts";
import { Formula } from "../../ui/Tex.tsx";
import { onPlainClick } from "../../workbench/OpenLink.tsx";
import { GLOSSARY_LINK, openTerm, TERM } from "./glossary.ts";
import { placeOf, type Stop } from "./progress.ts";
import { inRoom } from "./scene.ts";

const TAGS: Partial<Record<ProsePiece["kind"], string>> = { strong: "strong", emphasis: "em", struck: "s" };
const PUNCTUATION = /^[.,:;?)]*/;
/** A formula in the line may break if its TeX is longer than this. */
const LONG = 36;

/** The stop that a text belongs to. A link to an experiment keeps the lesson there. */
export const TextStop = createContext<Stop | undefined>(undefined);

/** Paragraphs, lists, tables and the other blocks of Markdown. */
export function Prose({ blocks }: { blocks: ProseBlock[] }) {
  // Items that follow each other form a list.
  const groups: [ProseBlock, ...ProseBlock[]][] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    const continues =
      block.item && last?.[0].item && (last[0].number === undefined) === (block.number === undefined);
    if (continues) last.push(block);
    else groups.push([block]);
  }
  return (
    <>
      {groups.map((group) => {
        const { item, number } = group[0];
        return item
          ? h(number === undefined ? "ul" : "ol", { start: number }, group.map(draw))
          : draw(group[0]);
      })}
    </>
  );
}

function draw({ kind, pieces, blocks }: ProseBlock): ComponentChild {
  const text = <Phrase pieces={pieces} />;
  switch (kind) {
    case "item":
      return h("li", null, text, <Prose blocks={blocks} />);
    case "quote":
      return h("blockquote", null, <Prose blocks={blocks} />);
    case "heading":
      return <h4>{text}</h4>;
    case "rule":
      return <hr />;
    // A keyboard must be able to scroll a wide table or a long line of code.
    case "code":
      return h("pre", { tabIndex: 0 }, text);
    case "table":
      return h("div", { class: "prose-table", tabIndex: 0 }, <ProseTable rows={blocks} />);
    default:
      return <p>{text}</p>;
  }
}

function ProseTable({ rows: [head, ...body] }: { rows: ProseBlock[] }) {
  const row = (cells: ProseBlock[], tag: string) => (
    <tr>
      {cells.map(({ pieces, align }) =>
        h(pieces.length > 0 ? tag : "td", { class: align }, <Phrase pieces={pieces} />),
      )}
    </tr>
  );
  return (
    <table>
      <thead>{row(head?.blocks ?? [], "th")}</thead>
      <tbody>{body.map(({ blocks }) => row(blocks, "td"))}</tbody>
    </table>
  );
}

/** One paragraph's text, mathematics, links and claims. */
export function Phrase({ pieces }: { pieces: ProsePiece[] }) {
  // A line may break after a formula, so the punctuation that follows is tied to it.
  const tied = (index: number) => {
    const [formula, next] = [pieces[index], pieces[index + 1]];
    return (formula?.kind === "math" && next?.kind === "words" && next.text.match(PUNCTUATION)?.[0]) || "";
  };
  return (
    <>
      {pieces.map(({ kind, text, target, pieces, mathml }, index) => {
        switch (kind) {
          case "words":
            return text.slice(tied(index - 1).length);
          case "math":
            return (
              <span class="unbroken">
                <Formula tex={text} mathml={mathml} mayBreak={text.length > LONG} />
                {tied(index)}
              </span>
            );
          case "display":
            return <Formula tex={text} mathml={mathml} isDisplayed />;
          case "claim":
            return <b data-claim={target}>{text}</b>;
          case "link":
            return (
              <Link target={target}>{pieces.length > 0 ? <Phrase pieces={pieces} /> : text || target}</Link>
            );
          case "code":
            return <code>{text}</code>;
          case "break":
            return <br />;
          default:
            return h(TAGS[kind] ?? "span", null, <Phrase pieces={pieces} />);
        }
      })}
    </>
  );
}

function Link({ target, children }: { target: string; children: ComponentChild }) {
  const here = useContext(TextStop);
  if (target.startsWith(TERM)) {
    const open = onPlainClick(() => {
      openTerm.value = target.slice(TERM.length);
    });
    return (
      <a class="term" href={addressOf(GLOSSARY_LINK)} aria-haspopup="dialog" onClick={open}>
        {children}
      </a>
    );
  }
  if (!target.startsWith("#")) {
    return (
      <a href={target} title={target} target="_blank" rel="noopener noreferrer">
        {children}
      </a>
    );
  }
  const { values } = resolve(target);
  const follow = onPlainClick(() => {
    const place = here && {
      ...placeOf(here),
      ...(values.controls !== "all" && { controls: values.controls }),
    };
    navigate(inRoom(target, place));
  });
  return (
    <a href={addressOf(inRoom(target))} onClick={values.lesson || values.example ? undefined : follow}>
      {children}
    </a>
  );
}
