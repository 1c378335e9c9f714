import { expect, test, vi } from "vitest";
import { detectEncoding } from "./detect.ts";
import { encodingTitles, splitCharset } from "./encodings.ts";
import { readSources, reread } from "./readings.ts";

const settings = { loadDetector: async () => detectEncoding };
const [before, after] = ['#include <stdio.h>\nint main(void) {\n  puts("', '");\n  return 0;\n}\n'];
const sourceWith = (hex: string, name = "a.c") => ({
  name,
  bytes: Buffer.concat([Buffer.from(before), Buffer.from(hex, "hex"), Buffer.from(after)]),
});

const samples = [
  ["gbk", "请输入两个整数：", "c7ebcae4c8ebc1bdb8f6d5fbcafda3ba"],
  ["gbk", "计算平均分", "bcc6cbe3c6bdbef9b7d6"],
  ["big5", "請輸入一個整數", "bdd0bfe9a44aa440add3bee3bcc6"],
  ["shift_jis", "合計を表示する", "8d878c7682f0955c8ea682b782e9"],
  ["shift_jis", "ソート", "835c815b8367"],
  ["euc-jp", "整数を入力してください", "c0b0bff4a4f2c6fececfa4b7a4c6a4afa4c0a4b5a4a4"],
  ["euc-kr", "정수를 입력하세요", "c1a4bcf6b8a620c0d4b7c2c7cfbcbcbfe4"],
  ["windows-1251", "Введите число", "c2e2e5e4e8f2e520f7e8f1ebee"],
  ["koi8-r", "Введите число", "f7d7c5c4c9d4c520dec9d3cccf"],
  ["ibm866", "Сумма элементов", "91e3acaca020edaba5aca5ade2aea2"],
  ["windows-1250", "Podaj liczbę całkowitą", "506f64616a206c69637a62ea206361b36b6f776974b9"],
  ["windows-1254", "Bir sayı giriniz, doğru değil", "42697220736179fd20676972696e697a2c20646ff07275206465f0696c"],
  ["windows-1252", "Digite a opção", "4469676974652061206f70e7e36f"],
  ["windows-1252", "Größe", "4772f6df65"],
];

test.each(samples)("one string is enough to tell %s: %s", async (encoding, text, hex) => {
  const { files, readings } = await readSources([sourceWith(hex)], settings);
  expect([files[0].text, readings[0].encoding]).toEqual([before + text + after, encoding]);
});

test("UTF-8 does not load the detector, and is not overruled when it has a mark", async () => {
  const loadDetector = vi.fn();
  const read = (text: string, encoding?: string) =>
    readSources([{ name: "a.c", bytes: Buffer.from(text) }], { loadDetector, encoding });
  expect(await read("é")).toEqual({ files: [{ name: "a.c", text: "é" }], readings: [] });
  expect((await read("\ufeffé", "gbk")).files[0].text).toBe("é");
  expect((await read("é", "gbk")).files[0].text).toBe("茅");
  expect(loadDetector).not.toHaveBeenCalled();
});

test("a file with one foreign word is read as its neighbours are", async () => {
  const { files } = await readSources(
    [sourceWith("c3fe"), sourceWith("c1a4bcf6b8a620c0d4b7c2c7cfbcbcbfe420c7d5b0e8", "b.c")],
    settings,
  );
  expect(files[0].text).toContain("층");
});

test("a character that was cut in half does not hide the encoding of the rest", () => {
  const lines = ["bcc6cbe3c1bdb8f6d5fbcafdb5c4bacd", "c7ebcae4c8ebd2bbb8f6cafdd7d6", "cae4b3f6bd"];
  expect(detectEncoding(Buffer.from(lines.join("0a"), "hex"))).toBe("gbk");
});

test.each(samples)("no wrong guess loses %s, or what was edited since", async (right, text, hex) => {
  for (const encoding of Object.keys(encodingTitles).filter((name) => name !== "utf-8")) {
    const { files, readings } = await readSources([sourceWith(hex)], { ...settings, encoding });
    const edited = `/* née */\n${files[0].text.replace("  puts", "\tputs")}`;
    expect(reread(edited, readings[0], right), encoding).toEqual({
      text: `/* née */\n${before.replace("  puts", "\tputs")}${text}${after}`,
      editedLines: 1,
    });
  }
});

test("-finput-charset takes the spellings of iconv", () => {
  const names = ["GB2312", "CP936", "SJIS", "CP932", "CP1251", "latin1", "CP866", "UTF-8"];
  expect(names.map((name) => splitCharset([`-finput-charset=${name}`]).encoding).join(" ")).toBe(
    "gbk gbk shift_jis shift_jis windows-1251 windows-1252 ibm866 utf-8",
  );
  expect(() => splitCharset(["-finput-charset=klingon"])).toThrow("names no encoding");
});
