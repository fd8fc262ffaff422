import { SearchNews, type SearchReport } from "#bindings";
import type { Job } from "./job.ts";
import { inSlices } from "./slices.ts";

/** Looks for the cheapest methods, and reports each as it is found. */
export function* search({ link }: { link: string }): Job<SearchReport, SearchReport> {
  const news = new SearchNews();
  let partial: SearchReport | undefined;
  try {
    return yield* inSlices(news.start(link), () => {
      partial = news.take() ?? partial;
      return partial;
    });
  } finally {
    news.free();
  }
}
