import "./course.css";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { readProse } from "#bindings";
import { setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { file } from "../lessons/course.ts";
import { Phrase, Prose } from "../lessons/Prose.tsx";
import { leave } from "../lessons/progress.ts";
import { Contents } from "./Contents.tsx";
import { Glossary } from "./Glossary.tsx";
import { PageLinks } from "./links.tsx";

/** The contents, the glossary or the notation, in place of the lab. */
export function CoursePage() {
  const name = setting("lesson");
  useLayoutEffect(() => scrollTo({ top: 0 }), [name]);
  return (
    <div class="course-page card">
      <nav aria-label="Course">
        <PageLinks />
        <Button kind="quiet" icon="close" label="Back to the lab" onClick={leave} />
      </nav>
      <article class="prose">
        {name === "contents" ? <Contents /> : name === "glossary" ? <Glossary /> : <Notation />}
      </article>
    </div>
  );
}

function Notation() {
  const blocks = useMemo(() => readProse(file("notation")), []);
  return (
    <>
      {blocks.map((block) => {
        const Heading = block.number === 1 ? "h2" : "h3";
        return block.kind === "heading" ? (
          <Heading>
            <Phrase pieces={block.pieces} />
          </Heading>
        ) : (
          <Prose blocks={[block]} />
        );
      })}
    </>
  );
}
