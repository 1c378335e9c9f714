import { expect, test } from "vitest";
import { targetsOf } from "./targets.ts";

const names = ["main.c", "list.c", "test.c", "src/a.c", "src/b.c", "include/a.h"];

/** Each program as its sources and options. The last line is for any other source. */
function read(text: string, folder = "") {
  const files = [...names.map((name) => ({ name: folder + name, text: "" })), { name: "config.mk", text: "X = -DX" }];
  return targetsOf({ name: `${folder}Makefile`, text }, files)?.map(({ sources, flags }) =>
    [...sources, ...flags].join(" "),
  );
}

test.each([
  ["CFLAGS=-Iinclude -Wall -O2 -I/usr/local/include -std=c++17", ["-Iinclude"]],
  ["all:\r\n    gcc -std=c99 -D N=3 main.c \\\r\n  list.c -o app -lm # test.c", ["main.c list.c -std=c99 -DN=3", ""]],
  ["CPPFLAGS = -DA\nmain: list.o", ["main.c list.c -DA", "-DA"]],
  [
    "S := $(wildcard src/*.c)\nO = $(patsubst src/%.c,obj/%.o,$(S))\napp: $(O)\n\t@$(CC) $^ -o $@\nobj/%.o: src/%.c | obj\n\t$(CC) -I./include -c $< -o $@",
    ["src/a.c src/b.c -Iinclude", "-Iinclude"],
  ],
  [
    "S = main.c\nS += list.c\n.PHONY: all\nall: app check\ncheck: CFLAGS += -DTEST\ncheck: test.o list.o\n\t$(CC) -o $@ $^\napp: $(S:.c=.o)\n\t$(CC) -o $@ $^\nclean:\n\trm *.o main.c",
    ["main.c list.c", "test.c list.c -DTEST", ""],
  ],
  [
    "ifeq ($(OS),Windows_NT)\nF = -DWIN\nelse ifdef CC\nF = $(addprefix -I,$(shell find include -type d))\nelse\nF = -DNO\nendif\nF ?= -DLATE\ninclude config.mk\napp:\n\tclang $(F) $(X) $(filter-out test.c,$(wildcard *.c))",
    ["list.c main.c -Iinclude -DX", ""],
  ],
  [
    "P = main test\nall: $(P)\n$(P): %: %.c list.c\n\tcc -DV='\"1 2\"' $^ -o $@",
    ['main.c list.c -DV="1 2"', 'test.c list.c -DV="1 2"', ""],
  ],
  [
    "app: main.o lib.a\n\tcc main.o lib.a\nlib.a: a.o b.o\n\tar rc $@ $^\n.c.o:\n\tcc -ansi -c $<",
    ["main.c src/a.c src/b.c -ansi", "-ansi"],
  ],
  ["all:\n\tgcc -DA -c main.c list.c\n\tgcc main.o list.o", ["main.c list.c -DA", ""]],
])("%j", (text, programs) => {
  expect(read(text)).toEqual(programs);
});

test("paths are those of the project, wherever the Makefile lies", () => {
  expect(read("a:\n\tcc -Iinclude -I.. src/a.c", "lab/")).toEqual(["lab/src/a.c -Ilab/include -I.", ""]);
});

test("a Makefile that would expand for ever is given up", () => {
  const doubling = Array.from({ length: 35 }, (_, n) => `V${n} = $(V${n + 1})$(V${n + 1})x`).join("\n");
  expect(read(`${doubling}\nCFLAGS = $(V0)`)).toBeUndefined();
  expect(read("CFLAGS = $(CFLAGS) -DA")).toBeUndefined();
});
