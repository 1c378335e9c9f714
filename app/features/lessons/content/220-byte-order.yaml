title: Which byte comes first?
topic: ABIs
summary: MIPS stores the most significant byte first, and a PC stores it last.
panel: assembly
flags: -n32
stdin: "12345678"
files:
  main.c: |
    #include <stdio.h>

    int main(void)
    {
        unsigned long number;
        unsigned char *bytes = (unsigned char *)&number;

        scanf("%lx", &number);
        printf("%02x\n", bytes[0]);
        return 0;
    }
introduction: |
  This program was written on a PC. It wants the lowest byte of the hexadecimal number 12345678, and takes the byte at
  the number's own address. On a PC that prints 78.
predict:
  runs:
    - { flags: -n32, stdout: "12" }
    - { flags: "-64", stdout: "00" }
  decoys: ["78", "87"]
explanation: |
  This machine is *big-endian*: the most significant byte has the lowest address. Under `-n32` the bytes are
  `12 34 56 78`. Under `-64` a `long` has eight, and the first four are zero.

  Arithmetic does not depend on the order of bytes. Only code that looks at the memory behind a number does.
task:
  text: Print the lowest byte in every ABI.
  hint: "`bytes[3]` is right in only two of the four. Use arithmetic instead: `&` keeps the bits that you choose."
  under: [{ flags: -o32 }, { flags: -n32 }, { flags: "-64" }, { flags: -pc }]
  checks:
    - { stdin: "12345678", stdout: "78" }
    - { stdin: cafe, stdout: fe }
    - { stdin: ffffff00, stdout: "00" }
  answer:
    - { replace: "    unsigned char *bytes = (unsigned char *)&number;\n", with: "" }
    - { replace: '"%02x\n", bytes[0]', with: '"%02lx\n", number & 0xff' }
