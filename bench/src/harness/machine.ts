// What a run says about the machine that it ran on.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';

/** The sizes at which bandwidth is measured. Each stands for the inputs up to its limit. */
export const WORKING_SETS: readonly { name: string; bytes: number; limit: number }[] = [
  { name: '16 kB', bytes: 16_384, limit: 32_768 },
  { name: '128 kB', bytes: 131_072, limit: 1e6 },
  { name: '8 MB', bytes: 8e6, limit: 20e6 },
  { name: '30 MB', bytes: 30e6, limit: 60e6 },
  { name: '150 MB', bytes: 150e6, limit: Infinity },
];

/** The title of the bandwidth figure that bounds reading this many bytes. */
export const bandwidthTitle = (bytes: number): string =>
  `Read bandwidth, ${WORKING_SETS.find(({ limit }) => bytes <= limit)?.name}`;

/** The title of the figure that bounds arithmetic in a float type. */
export const peakTitle = (type: string): string => `Arithmetic peak, ${type}`;

/** The hardware and software, in a line. */
export async function describeMachine(): Promise<string> {
  // Imported here, because importing it changes the backend.
  const { status } = await import('@normkit/native');
  const program = "import numpy, scipy; print(f'NumPy {numpy.__version__}, SciPy {scipy.__version__}')";
  const python = spawnSync('python3', ['-c', program], { encoding: 'utf8' }).stdout?.trim() || 'no NumPy';
  const vectors = status.loaded ? `native backend on ${status.instructionSet}` : 'no native backend';
  const system = `${process.platform}-${process.arch}, Node ${process.versions.node}`;
  return `${cpus()[0].model}, ${cpus().length} cores, ${vectors}; ${system}; ${python}`;
}
