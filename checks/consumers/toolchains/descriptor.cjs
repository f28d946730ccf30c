const { defineNorm } = require('@normkit/core');

exports.Clipped = defineNorm({
  name: 'Clipped',
  module: __filename,
  start: () => 0,
  step: (sum, magnitude) => sum + Math.min(magnitude, 2),
  merge: (a, b) => a + b,
  finish: (sum) => sum,
});
