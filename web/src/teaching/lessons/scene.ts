// From a scene of a lesson or an example to the page's link.
import { type Key, resolve } from "#bindings";
import { onAddressChange, readAddress } from "../../platform/state/address.ts";
import {
  type Changes,
  edited,
  link,
  navigate,
  present,
  resolved,
  setting,
  settings,
} from "../../platform/state/link.ts";
import { forgetRun } from "../../platform/state/run.ts";

/** The keys that belong to the room, and outlast a change of scene. */
const ROOM: Key[] = ["present", "embed"];

/** The link `scene` in this room, with some keys changed. */
export function inRoom(scene: string, changes: Changes = {}): string {
  return edited(scene, { ...present(ROOM), ...changes });
}

/** Whether the page has left the numbers of the link `scene`, so that a text about them no longer holds. */
export function hasLeft(scene: string): boolean {
  const [here, there] = [resolve(link.value), resolve(scene)];
  return here.experiment !== there.experiment || here.values.mode !== there.values.mode;
}

/**
 * The keys that the address adds to `scene`, or nothing if it holds an experiment of its own. The page's links
 * do: they start with `v=`, and keep the scene's controls or pins even if the experiment is the default one.
 */
function additions(scene: string): Key[] | undefined {
  const address = readAddress().replace(/^.*#/s, "");
  const has = (key: Key | "v") => new RegExp(`(^|[#?&;])${key}=`, "i").test(address);
  const given = settings.filter((row) => has(row.key) || setting(row.key) !== row.default);
  const { values } = resolve(scene);
  const isOwn = given.some(
    ({ key, group }) =>
      group !== "page" || ((key === "controls" || key === "pin1") && setting(key) === values[key]),
  );
  return has("v") && isOwn ? undefined : given.map(({ key }) => key);
}

/**
 * Fills in an address that names a scene, as `#lesson=omega&step=2&view=spectrum` does, now and whenever the
 * address changes. Its other keys apply on top of the scene.
 */
export function fillInNamed(named: () => string | undefined): void {
  const fillIn = () => {
    const scene = named();
    const keys = scene && !resolved.value.refusal && additions(scene);
    if (!keys) return;
    navigate(edited(scene, present(keys)), { replace: true });
    forgetRun();
  };
  fillIn();
  onAddressChange(fillIn);
}
