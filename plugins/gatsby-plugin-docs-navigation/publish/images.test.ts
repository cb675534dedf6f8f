import { readFileSync, rmSync } from "node:fs";
import sharp from "sharp";
import { expect, test, vi } from "vitest";
import { Problems } from "../base/problems";
import { folder, site } from "../testing";
import { ImagePublisher } from "./images";

const picture = (width, height, format = "png") =>
  sharp({ create: { width, height, channels: 3, background: "teal" } })
    .toFormat(format)
    .toBuffer();

test("only a large, still image gets copies, and none is wider than it", async () => {
  const frames = await sharp(
    [
      await picture(900, 9),
      await sharp(await picture(900, 9))
        .negate()
        .toBuffer(),
    ],
    { join: { animated: true } },
  )
    .webp()
    .toBuffer();
  const files = {
    "big.png": await picture(3000, 1500),
    "mid.jpg": await picture(1000, 9, "jpeg"),
    "small.png": await picture(800, 9),
    "a.gif": await picture(900, 9, "gif"),
    "moving.webp": frames,
    "a.svg": '<svg width="3000" height="9"/>',
  };
  const text = `${Object.keys(files)
    .map((name) => `![](${name})`)
    .join("\n")}\n[![](big.png)](/)`;
  const { model, page, problems } = await site({ ...files, "p.md": text });
  const images = model.bodies.slots.get(page("/p/")).filter(({ src }) => src);
  expect(images.map(({ srcSet }) => srcSet?.match(/\d+(?=w,|w$)/g).join())).toEqual([
    "400,800,1200,1600",
    "400,800,1000",
    undefined,
    undefined,
    undefined,
    undefined,
    "400,800,1200,1600",
  ]);
  expect([images[0].src, "data-zoom" in images[0], "data-zoom" in images[6], problems]).toEqual([
    expect.stringMatching(/big-\w+.png$/),
    true,
    false,
    [],
  ]);
  expect((await site({ ...files, "p.md": text }, { resizeImages: false })).model.bodies.variants.size).toBe(0);
});

test("copies are WebP, and are made once", async () => {
  const { model, setup } = await site({ "big.png": await picture(3000, 1500), "p.md": "![](big.png)" });
  const output = folder({ "/docs-assets/.keep": "" });
  const publisher = new ImagePublisher(output, `${setup.site}/cache`);
  const onMade = vi.fn();
  const [url] = model.bodies.variants.keys();
  for (let run = 0; run < 2; run++) {
    await publisher.publishAll(model.bodies.variants, new Problems(), onMade);
    expect(await sharp(readFileSync(output + url)).metadata()).toMatchObject({
      format: "webp",
      width: 400,
      height: 200,
    });
    rmSync(output + url);
  }
  expect(onMade).toHaveBeenCalledTimes(4);
});

test("a damaged image is a warning at its line, however late that shows", async () => {
  const whole = await picture(3000, 1500);
  const garbled = Buffer.from(whole).fill(7, 100, whole.length - 20);
  const { model, warnings, failsWhenStrict } = await site({
    "cut.png": whole.subarray(0, 500),
    "text.jpg": "No image",
    "garbled.png": garbled,
    "p.md": "![](cut.png)\n![](text.jpg)\n![](garbled.png)",
  });
  expect([warnings, failsWhenStrict]).toEqual([
    [expect.stringMatching(/^p.md:1 .*damaged/), expect.stringMatching(/^p.md:2 .*damaged/)],
    false,
  ]);
  const [output, problems] = [folder({ "/docs-assets/.keep": "" }), new Problems()];
  await new ImagePublisher(output, `${output}/cache`).publishAll(model.bodies.variants, problems, () => {});
  expect(problems.sorted()).toMatchObject([{ file: "content/docs/p.md", line: 3, lenient: true }]);
});
