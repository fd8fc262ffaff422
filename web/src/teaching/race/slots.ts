import type { Slots } from "../../workbench/slots.ts";
import { Welcome } from "./Welcome.tsx";

export const slots: Slots = { welcome: Welcome };
