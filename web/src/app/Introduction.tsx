import { setting } from "../platform/state/link.ts";

/** The title and note that the link's author wrote. */
export function Introduction() {
  const [title, note] = [setting("title"), setting("note")];
  if (!title && !note) return null;
  return (
    <div class="introduction">
      {title && <h2>{title}</h2>}
      {note && <p>{note}</p>}
    </div>
  );
}
