title: How long is a long?
topic: ABIs
summary: The same source, the same dialect, and a different answer.
panel: promotions
flags: -n32
stdin: "30"
files:
  main.c: |
    #include <stdio.h>

    int main(void)
    {
        long days;

        scanf("%ld", &days);
        printf("%ld ms\n", days * 24 * 60 * 60 * 1000);
        return 0;
    }
introduction: |
  An *ABI* is the agreement on sizes and calls that lets compiled code work together. SGI's machines have three: the old
  `-o32`, the newer `-n32`, and `-64`. The program turns 30 days into milliseconds, which makes about 2.6 billion.
predict:
  runs:
    - { flags: -o32, stdout: -1702967296 ms }
    - { flags: -n32, stdout: -1702967296 ms }
    - { flags: "-64", stdout: 2592000000 ms }
  decoys: [2147483647 ms]
explanation: |
  C promises only that a `long` has at least 32 bits. It has exactly 32 under `-o32` and `-n32`, and ends at 2147483647;
  on this machine the product wraps around. Under `-64` it has 64. Point at `days`, then change the ABI and point again.
task:
  text: Print the right number in all three of SGI's ABIs, for up to a century of days.
  hint: A `long long` has 64 bits everywhere, and is printed with `%lld`. The multiplication must be done in that type.
  under: [{ flags: -o32 }, { flags: -n32 }, { flags: "-64" }]
  checks:
    - { stdin: "30", stdout: 2592000000 ms }
    - { stdin: "1", stdout: 86400000 ms }
    - { stdin: "36525", stdout: 3155760000000 ms }
  answer:
    - { replace: '"%ld ms\n", days', with: '"%lld ms\n", (long long)days' }
