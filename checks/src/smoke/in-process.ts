import '@normkit/native';
import { runSmokeSuite } from './suite.js';

console.log(JSON.stringify(runSmokeSuite()));
