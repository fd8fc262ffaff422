import { h } from "preact";
import { type ProseBlock, type ProsePiece, resolve } from "#bindings";
import { addressOf } from "../../platform/state/address.ts";
import { navigate, present } from "../../platform/state/link.ts";
import { Tex } from "../../ui/Tex.tsx";
import { onPlainClick } from "../../workbench/OpenLink.tsx";
import { inRoom } from "./scene.ts";

const TAGS: Partial<Record<ProsePiece["kind"], string>> = { strong: "strong", emphasis: "em", code: "code" };
const PUNCTUATION = /^[.,:;?)]*/;

/** Paragraphs and lists. */
export function Prose({ blocks }: { blocks: ProseBlock[] }) {
  const groups: ProseBlock[][] = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if (block.item && last?.[0]?.item) last.push(block);
    else groups.push([block]);
  }
  return (
    <>
      {groups.map((group) => {
        const parts = group.map(({ item, pieces }) => h(item ? "li" : "p", null, <Phrase pieces={pieces} />));
        return group[0]?.item ? <ul>{parts}</ul> : parts;
      })}
    </>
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
      {pieces.map(({ kind, text, target }, index) => {
        if (kind === "math") {
          return (
            <span class="unbroken">
              <Tex>{text}</Tex>
              {tied(index)}
            </span>
          );
        }
        if (kind === "display") return <Tex block>{text}</Tex>;
        if (kind === "claim") return <b data-claim={target}>{text}</b>;
        if (kind === "link") return <Link target={target}>{text}</Link>;
        return TAGS[kind] ? h(TAGS[kind], null, text) : text.slice(tied(index - 1).length);
      })}
    </>
  );
}

/** A link to an experiment keeps the lesson open beside it. */
function Link({ target, children }: { target: string; children: string }) {
  if (!target.startsWith("#")) {
    return (
      <a href={target} title={target} target="_blank" rel="noopener noreferrer">
        {children}
      </a>
    );
  }
  const { values } = resolve(target);
  const place = present(["lesson", "lesson-text", "step", "answer"]);
  const follow = onPlainClick(() => navigate(inRoom(target, place)));
  return (
    <a href={addressOf(inRoom(target))} onClick={values.lesson || values.example ? undefined : follow}>
      {children}
    </a>
  );
}
