import type { RowLists } from "../../types";
import { fetchOnce } from "./fetch-once";

/** Fetches the rows of every tree. `treeFile` is the field of that name on `docsSite`. */
export const loadTrees = (treeFile: string): Promise<RowLists> => fetchOnce(treeFile, "treeFile");
