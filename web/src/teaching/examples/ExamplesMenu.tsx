import { Fragment } from "preact";
import { Menu, MenuHeading, MenuItem } from "../../ui/Menu.tsx";
import { GALLERY } from "./gallery.ts";
import { show } from "./shown.ts";

export function ExamplesMenu() {
  return (
    <Menu label="Examples">
      {GALLERY.map(({ heading, examples }) => (
        <Fragment key={heading}>
          <MenuHeading>{heading}</MenuHeading>
          {examples.map((example) => (
            <MenuItem key={example.id} onSelect={() => show(example)}>
              {example.title}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </Menu>
  );
}
