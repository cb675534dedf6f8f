export * from "./tools/index";
