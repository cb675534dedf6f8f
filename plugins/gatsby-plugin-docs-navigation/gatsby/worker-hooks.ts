// Gatsby's workers load every plugin too, but only build the schema. This spares them the rest of the code.
import type { GatsbyNode } from "gatsby";
import { addResolvers } from "./nodes/resolvers";
import { declareTypes } from "./nodes/schema";

export const createSchemaCustomization: GatsbyNode["createSchemaCustomization"] = declareTypes;

export const createResolvers: GatsbyNode["createResolvers"] = async (args) =>
  addResolvers(args, JSON.parse(await args.cache.get("shared")));
