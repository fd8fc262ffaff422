import "./examples.css";
import { readProse } from "#bindings";
import { change } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { Phrase } from "../lessons/Prose.tsx";
import { hasLeft } from "../lessons/scene.ts";
import { Unknown } from "../lessons/Unknown.tsx";
import { EXAMPLES } from "./gallery.ts";
import { linkOf, show, shown } from "./shown.ts";

/** What the example shows, and the way between a failure and its cure. */
export function Caption() {
  const example = shown.value;
  if (!example) return <Unknown name="example" known={EXAMPLES} />;
  const left = hasLeft(linkOf(example));
  const cure = EXAMPLES.find(({ id }) => id === example.cure);
  const failure = EXAMPLES.find(({ cure }) => cure === example.id);
  return (
    <section class="example card" aria-label="Example">
      <p class={left ? "muted" : undefined}>
        <strong>{example.title}.</strong>{" "}
        <Phrase pieces={readProse(example.caption).flatMap(({ pieces }) => pieces)} />
      </p>
      {left && (
        <Button
          icon="undo"
          title="The caption is about the example's own settings"
          onClick={() => show(example)}
        >
          Undo my changes
        </Button>
      )}
      {!left && cure && (
        <Button kind="primary" onClick={() => show(cure)}>
          Show the cure
        </Button>
      )}
      {!left && failure && <Button onClick={() => show(failure)}>Show the failure</Button>}
      <Button kind="quiet" icon="close" label="Close the caption" onClick={() => change({ example: null })} />
    </section>
  );
}
