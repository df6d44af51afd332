import { expect, test } from "vitest";
import { curlCommand } from "../../site/result/curl.ts";

const commandFor = (source) => curlCommand({ source, options: { k: 2 } }, "http://127.0.0.1");

test.for(["@notes\n1 2", "1\t2", "1 2 # \u001b[201~"])(
  "%j goes to curl in a file, since inline it would not stay text",
  async (text) => {
    const { command, needs } = commandFor(text);
    expect(command.endsWith(`--data-binary @${needs.name}`)).toBe(true);
    expect(await needs.text()).toBe(text);
  },
);

test("a file's name is quoted for curl as well as for the shell", () => {
  expect(commandFor(new File([], `a"b'c\\;.csv`)).command).toContain(`-F 'file=@"./a\\"b'\\''c\\\\;.csv"'`);
});

test("a file whose name would drive the terminal is offered under another", () => {
  const { command, needs } = commandFor(new File([], "a\u001b.csv"));
  expect([command.includes("./a_.csv"), needs.name]).toEqual([true, "a_.csv"]);
});
