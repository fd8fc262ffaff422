// From a scene of a lesson or an example to the page's link.
import { edit, resolve } from "#bindings";
import { onAddressChange } from "../../platform/state/address.ts";
import { link, navigate, setting, settings } from "../../platform/state/link.ts";
import { forgetRun } from "../../platform/state/run.ts";
import type { Scene } from "./lesson.ts";

/** The keys that belong to the room, and outlast a change of scene. */
const ROOM = ["present", "embed"];
const AUTHORS = ["title", "note"];

function changed(start: string, changes: string): string {
  const pairs = changes.split("&").filter(Boolean);
  return pairs.reduce((text, pair) => edit(text, ...(pair.split("=") as [string, string])), start);
}

/** The whole link of a scene, with `changes` made to it but not to its pins. */
export function sceneLink({ link: own, pins = [] }: Scene, changes: string): string {
  const start = changed("v=1", [own, ...ROOM.map((key) => `${key}=${setting(key)}`)].join("&"));
  const pinned = pins.map((pin) => resolve(changed(start, pin)).experiment ?? "");
  return pinned.reduce((text, pin, index) => edit(text, `pin${index + 1}`, pin), changed(start, changes));
}

/** Whether the page has left the numbers of the link `scene`, so that a text about them no longer holds. */
export function hasLeft(scene: string): boolean {
  const [here, there] = [resolve(link.value), resolve(scene)];
  return here.experiment !== there.experiment || here.values.mode !== there.values.mode;
}

/**
 * Fills in an address that only names a scene by these keys, as `#lesson=omega&step=2` does, now and whenever
 * the address changes. The title and note of its author stay.
 */
export function fillInNamed(keys: string[], named: () => string | undefined): void {
  const own = [...keys, ...ROOM, ...AUTHORS];
  const fillIn = () => {
    const scene = named();
    if (!scene || settings.some((row) => !own.includes(row.key) && setting(row.key) !== row.default)) return;
    navigate(
      AUTHORS.reduce((text, key) => edit(text, key, setting(key)), scene),
      { replace: true },
    );
    forgetRun();
  };
  fillIn();
  onAddressChange(fillIn);
}
