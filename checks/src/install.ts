// Installs the tarballs outside the checkout, each with only what it needs, and uses them as a stranger would.
// Arguments, if any, name the consumers to try.
import { checkConsumer } from './programs/consumer.js';
import { lend, projectWith, tarballOf } from './support/project.js';

/** For each program in checks/consumers/, what is installed beside the core. */
const NEEDS: Record<string, { ours: string[]; others?: string[] }> = {
  core: { ours: [] },
  mathjs: { ours: ['adapter-mathjs'], others: ['mathjs'] },
  'ml-matrix': { ours: ['adapter-ml-matrix'], others: ['ml-matrix'] },
  stdlib: { ours: ['adapter-stdlib'], others: ['@stdlib/ndarray'] },
  tfjs: { ours: ['adapter-tfjs'], others: ['@tensorflow/tfjs-core', '@tensorflow/tfjs-backend-cpu'] },
  onnx: { ours: ['adapter-onnx'], others: ['onnxruntime-common'] },
  transformers: { ours: ['adapter-onnx'], others: ['@huggingface/transformers'] },
  arrow: { ours: ['adapter-arrow'], others: ['apache-arrow'] },
  ndarray: { ours: ['adapter-ndarray'], others: ['@types/ndarray'] },
  binary: { ours: ['binary'] },
  'binary-node': { ours: ['binary'], others: ['@types/node'] },
  compat: { ours: ['compat'] },
  'compat-scipy': { ours: ['compat', 'distances'] },
  distances: { ours: ['distances'] },
  native: { ours: ['native'] },
  parallel: { ours: ['parallel', 'binary', 'distances'], others: ['@types/node'] },
};

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(NEEDS)) {
  const { ours, others = [] } = NEEDS[name];
  const project = projectWith(name, ['kernels', 'core', ...ours].map(tarballOf));
  lend(project, others);
  await checkConsumer(project, name);
}
