import { Tex } from "../../ui/Tex.tsx";
import { parse } from "./markup.ts";

/** Markup, set as text and mathematics. */
export function Prose({ children }: { children: string }) {
  return (
    <>
      {parse(children).map((piece) => {
        if (piece.kind === "math") {
          return (
            <span class="unbroken">
              <Tex>{piece.text}</Tex>
              {piece.punctuation}
            </span>
          );
        }
        return piece.kind === "claim" ? <b data-claim={piece.source}>{piece.text}</b> : piece.text;
      })}
    </>
  );
}
