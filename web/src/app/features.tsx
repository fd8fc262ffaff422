import type { Slots } from "../workbench/slots.ts";
import { Guard } from "./Guard.tsx";

const found = import.meta.glob<Slots>("../*/*/slots.{ts,tsx}", { eager: true, import: "slots" });

export const features = Object.values(found).sort((a, b) => (a.order ?? 0) - (b.order ?? 0));

export const curves = () => features.flatMap((feature) => feature.curves?.() ?? []);

/** Everything that the features put in one place. */
export function Slot({
  name,
}: {
  name: Exclude<keyof Slots, "order" | "curves" | "instead" | "page" | "panels">;
}) {
  return (
    <>
      {features.map(
        ({ [name]: Part }) =>
          Part && (
            <Guard>
              <Part />
            </Guard>
          ),
      )}
    </>
  );
}
