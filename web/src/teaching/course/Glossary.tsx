import { useEffect, useState } from "preact/hooks";
import { Dialog } from "../../ui/Dialog.tsx";
import { openTerm, terms } from "../lessons/glossary.ts";
import { Prose } from "../lessons/Prose.tsx";
import { stop } from "../lessons/progress.ts";
import { PageLinks } from "./links.tsx";

export function Glossary() {
  const [sought, setSought] = useState("");
  const found = terms.value.filter(({ names }) =>
    names.join().toLowerCase().includes(sought.trim().toLowerCase()),
  );
  return (
    <>
      <h2>Glossary</h2>
      <label class="find">
        Find a term
        <input type="search" value={sought} onInput={(event) => setSought(event.currentTarget.value)} />
      </label>
      {found.length === 0 && <p role="status">No term has “{sought}” in its name.</p>}
      <dl class="glossary">
        {found.map(({ names: [name, ...others], definition }) => (
          <div key={name}>
            <dt>
              {name} {others.length > 0 && <small class="muted">also {others.join(", ")}</small>}
            </dt>
            <dd>
              <Prose blocks={definition} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

/** The definition of the term that the reader has clicked in a lesson. The lesson stays where it is. */
export function TermDialog() {
  const term = openTerm.value ? terms.value.find(({ names }) => names[0] === openTerm.value) : undefined;
  const close = () => {
    openTerm.value = undefined;
  };
  // A link in the definition leads to another step or page.
  useEffect(() => close, [stop.value]);
  return (
    <Dialog title={term?.names[0] ?? ""} open={Boolean(term)} onClose={close}>
      <div class="prose">
        <Prose blocks={term?.definition ?? []} />
      </div>
      <PageLinks />
    </Dialog>
  );
}
