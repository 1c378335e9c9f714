import { SlidersHorizontal } from "lucide-react";
import type { ReactElement } from "react";
import { parseFlags, withMode } from "../../compiler/options/flags.ts";
import { type Mode, modes } from "../../compiler/options/options.ts";
import { abis } from "../../runtime/isa/abi.ts";
import { useStore } from "../page/store/store.ts";
import { IconButton } from "../page/ui/Button.tsx";
import { Select } from "../page/ui/Field.tsx";
import { Popover } from "../page/ui/Overlay.tsx";
import { useMedia } from "../page/ui/use-media.ts";
import styles from "./CompilerOptions.module.css";
import { MoreOptions, otherFlags } from "./MoreOptions.tsx";

const modeTitles: Readonly<Record<Mode, string>> = {
  xansi: "ANSI with extensions and modern C",
  ansi: "Strict ANSI C (1989)",
  ansiposix: "Strict ANSI C with POSIX",
  cckr: "Traditional K&R C",
  c99: "C99",
};

const modeChoices = modes.map((mode) => ({ value: mode, title: `-${mode}: ${modeTitles[mode]}` }));

const abiChoices = [abis.n32, abis.o32, abis[64], abis.pc].map(({ name, title }) => ({
  value: name,
  title: `-${name}: ${title}`,
}));

export function CompilerOptions(): ReactElement {
  const flags = useStore((state) => state.flags);
  const setFlags = useStore((state) => state.setFlags);
  const chooseAbi = useStore((state) => state.chooseAbi);
  const hasMore = useStore(
    ({ flags, args, env, cpus, seed }) =>
      otherFlags(flags).length + args.length + Object.keys(env).length > 0 || (cpus ?? seed) !== undefined,
  );
  // The header is tightest on the smallest phones, and just before it breaks into two rows.
  const isTight = useMedia("(width < 28rem), (40rem <= width < 48rem)");
  const isTightest = useMedia("(width < 22rem), (40rem <= width < 44rem)");
  const { mode, abi } = parseFlags(flags).options;

  const trigger = (
    <IconButton
      variant="outlined"
      icon={SlidersHorizontal}
      label="Options"
      className={hasMore ? styles.inUse : undefined}
    />
  );
  return (
    <>
      <Select
        label="Dialect"
        hideLabel={isTightest}
        value={mode}
        choices={modeChoices}
        summary={`-${mode}`}
        onChange={(chosen) => setFlags(withMode(flags, chosen))}
      />
      <Select
        label="ABI"
        hideLabel={isTight}
        value={abi}
        choices={abiChoices}
        summary={`-${abi}`}
        onChange={chooseAbi}
      />
      <Popover label="Options" trigger={trigger}>
        <MoreOptions />
      </Popover>
    </>
  );
}
