import { resolve } from "#bindings";

/** What the errors are measured against, and any data that a study has given to the experiment in `link`. */
export function Subject({ link, studied }: { link: string; studied: string }) {
  const [own, { solution, rhs, guess }] = [resolve(link).values, resolve(studied).values];
  const data = <code>{solution ? `u = ${solution}` : `f = ${rhs}`}</code>;
  if (own.solution === solution && own.rhs === rhs)
    return solution ? <>Errors are measured against {data}. </> : null;
  return (
    <>
      This experiment's solution is zero, so the study takes {data}
      {own.guess !== guess && " and a zero guess"}. Give your own under More.{" "}
    </>
  );
}
