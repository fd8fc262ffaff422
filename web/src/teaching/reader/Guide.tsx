import { presenting } from "../../platform/state/layout.ts";
import { TermDialog } from "../course/Glossary.tsx";
import { type Stop, stop } from "../lessons/progress.ts";
import { Article } from "./Article.tsx";
import { useClicker } from "./clicker.ts";
import { Presenter } from "./Presenter.tsx";

/** The open lesson, in the reading view or the presenter view. */
export function Guide() {
  const here = stop.value;
  return here ? <Views here={here} /> : null;
}

function Views({ here }: { here: Stop }) {
  useClicker();
  return (
    <>
      {presenting.value ? <Presenter here={here} /> : <Article key={here.entry.id} here={here} />}
      <TermDialog />
    </>
  );
}
