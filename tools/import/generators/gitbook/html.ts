// What GitBook's editor saves as HTML.
import { valueAt } from "gatsby-plugin-docs-navigation/tools";
import type { Conversion } from "../../text/conversion";
import { block, replaceInProse } from "../../text/edits";
import { awesomeTags } from "../../text/icons";
import { plainText } from "../../text/parse";
import { shownValue } from "../../text/variables";
import { button, card, cards, paragraphs } from "../../text/write";

/** A table whose rows are cards. A hidden column holds a card's target or its picture. */
function cardsOf(table: string): string {
  const columns = [...table.matchAll(/<th\b([^>]*)>/g)].map(([, attributes]) => attributes!);
  const rows = [...table.replace(/<thead[^]*<\/thead>/, "").matchAll(/<tr\b[^>]*>([^]*?)<\/tr>/g)].map(([, row]) => {
    const cells = [...row!.matchAll(/<td\b[^>]*>([^]*?)<\/td>/g)].map(([, cell]) => cell!);
    const hrefIn = (mark: RegExp) =>
      /href="([^"]*)"/.exec(cells[columns.findIndex((column) => mark.test(column))] ?? "")?.[1];
    const shown = cells.filter((cell, index) => cell.trim() && !columns[index]?.includes("data-hidden"));
    const title = shown.find((cell) => plainText(cell.replace(/<i\b[^]*?<\/i>/g, "")));
    const [target, cover] = [hrefIn(/data-card-target/), hrefIn(/data-card-cover\b/)];
    const isTitle = title && (target || !title.includes("href="));
    const body = paragraphs(
      cover && `<img src="${cover}" alt="">`,
      ...shown.filter((cell) => !isTitle || cell !== title),
    );
    return card(isTitle ? plainText(title.replace(/<i\b[^]*?<\/i>/g, "")) : undefined, target, body);
  });
  return cards(rows.join("\n\n"));
}

export function convertHtml(body: string, conversion: Conversion, variables: unknown): string {
  let text = replaceInProse(body, /<table\b[^>]*data-view="cards"[^]*?<\/table>/g, ([table]) =>
    conversion.did("cards", block(cardsOf(table))),
  );
  text = replaceInProse(
    text,
    /(?=<a )(?<=^[ \t>]*#{1,6} .*)<a (?=[^>]*href="#)(?=[^>]*\bid="([^"\s{}]+)")[^>]*><\/a>(?=[ \t]*$)/gm,
    ([, id]) => `{#${id}}`,
  );
  text = replaceInProse(text, /<a href="([^"]*)" class="button\b[^>]*>([^]*?)<\/a>/g, ([, href, label]) =>
    conversion.did("buttons", button(label!, href!.replaceAll("&amp;", "&"))),
  );
  text = awesomeTags(text, conversion);
  // A mark with only a colour was coloured text.
  text = replaceInProse(
    text,
    /<mark style="color:([^;"]*);?">([^]{0,2000}?)<\/mark>/g,
    ([, colour, words]) => `<span style="color:${colour}">${words}</span>`,
  );
  return text.replace(/<code class="expression">([^<]*)<\/code>/g, (source, path: string) => {
    const [, owner, name = ""] = /^(space|page)\.vars\.(.+)$/.exec(path) ?? [];
    const value = valueAt({ space: { vars: variables }, page: conversion.page.fields }, path);
    return shownValue(conversion, { name, value, isOwn: owner === "page" }) ?? conversion.leave("script", source);
  });
}
