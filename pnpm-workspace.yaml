packages:
  - packages/*
  - examples
  - examples/playground
  - bench
  - tests
  - checks

# Every dependency that needs a binary ships it, so no install script runs.
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - simsimd
  - sharp

# The tests need transformers.js's Tensor, and run no model. Its two engines weigh 430 MB, and one has a download
# script. Both only re-export the Tensor of onnxruntime-common, which takes their place.
overrides:
  "@huggingface/transformers>onnxruntime-node": npm:onnxruntime-common@^1.31.1
  "@huggingface/transformers>onnxruntime-web": "-"
