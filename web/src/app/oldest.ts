/** The oldest browsers that have all that the page uses. tests/versions.spec.ts holds the page to them. */
export const OLDEST = { chrome: 111, firefox: 126, safari: 16.4 };
