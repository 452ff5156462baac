// The names that an editor of models must know, so that it lists no key or distribution a second time.
export { FAMILIES, PARAMETER_NAMES } from '../../distributions/families.ts';
export { DISTRIBUTIONS, type Distribution } from '../../distributions/law.ts';
export { keySpelled, russianKey } from '../../systems/model/russian-words.ts';
