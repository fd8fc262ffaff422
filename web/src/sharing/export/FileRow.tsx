import type { ComponentChildren } from "preact";

interface Props {
  name: string;
  detail?: string;
  /** Its buttons. */
  children: ComponentChildren;
}

/** One thing that can be saved. */
export function FileRow({ name, detail, children }: Props) {
  return (
    <fieldset class="file-row" aria-label={name}>
      <div>
        {name}
        {detail && <small class="muted">{detail}</small>}
      </div>
      <div class="row">{children}</div>
    </fieldset>
  );
}
