title: How wide is the picture?
topic: ABIs
summary: fread copies bytes, so a number in a file means different things on different machines.
panel: compare
flags: -n32
stdin: "120"
files:
  main.c: |
    #include <stdio.h>

    int read_width(FILE *file)
    {
        int width;

        fread(&width, 4, 1, file);
        return width;
    }

    /* Stands in for a paint program. */
    int main(void)
    {
        FILE *file = tmpfile();
        int width, i;

        scanf("%d", &width);
        for (i = 0; i < 4; i++)
            fputc(width >> 8 * i & 0xff, file);
        rewind(file);
        printf("%d\n", read_width(file));
        return 0;
    }
introduction: |
  A BMP file holds the picture's width in four bytes, the lowest first. This picture is 120 pixels wide, so they are
  `78 00 00 00` in hexadecimal. `read_width` reads them as most courses do, straight into an `int`.
predict:
  runs:
    - { flags: -n32, stdout: "2013265920" }
    - { flags: -pc, stdout: "120" }
  decoys: ["78", "0"]
explanation: |
  `fread` copies bytes and converts nothing. A PC is *little-endian*, like the file, so there the copy happens to be the
  right number. SGI's machines are *big-endian*, and read the same bytes as `0x78000000`.

  A file format fixes the order of its bytes, and a machine's memory does not. A *portable* program reads single bytes,
  and works the number out. In Compare, the pair "SGI and PC" shows where the two part.
task:
  text: Make `read_width` give the right width on both machines.
  hint: "`fgetc` gives one byte. The second is worth 256 times as much as the first: shift it left by 8."
  under: [{ flags: -n32 }, { flags: -pc }]
  checks:
    - { stdin: "120", stdout: "120" }
    - { stdin: "1920", stdout: "1920" }
    - name: A file of the teacher's
      main: |
        int main(void)
        {
            FILE *file = tmpfile();
            fwrite("\x80\xc3\xc9\x01", 1, 4, file);
            rewind(file);
            printf("%d\n", read_width(file));
            return 0;
        }
      stdout: "30000000"
  answer:
    - { replace: "    int width;\n", with: "    int width = 0, i;\n" }
    - { replace: "fread(&width, 4, 1, file);", with: "for (i = 0; i < 4; i++)\n        width |= fgetc(file) << 8 * i;" }
