// How the tests and the benchmarks start the machine's own Chromium. scripts/lib/tools.sh sets CHROMIUM.
export const launchOptions = {
  executablePath: process.env.CHROMIUM,
  args: [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ],
};
